import { defineErrors, err, ok, type RespResult } from '@resp-result/core'

export interface User {
  id: bigint
  name: string
  joined: Date
  nickname?: string
  meta: unknown
}

/** A User, as JSON gives it. */
export type UserJson = { id: string; name: string; joined: string; nickname?: string; meta: unknown }

export const UserError = defineErrors({
  NotFound: { httpCode: 404, logMessage: (id: string) => `no row for ${id}` },
  Hidden: { httpCode: 404, logMessage: (id: string) => `row ${id} is hidden` },
  Taken: { httpCode: 'Conflict', logMessage: 'taken', extraMessage: 4091, details: (name: string) => ({ name }) },
})

export declare const user: User

export const find = (id: string): RespResult<User, ReturnType<typeof UserError.NotFound>> =>
  id ? ok(user) : err(UserError.NotFound(id))

export type Success<Body> = { 'is-ok': true; 'extra-msg': null; 'error-message': null; body: Body }
export type Failure<Code> = { 'is-ok': false; 'extra-msg': Code; 'error-message': string; body: null }

/** The body that `hono/client` gives for one status of a call. */
export type BodyOf<Call, Status> =
  Awaited<Call> extends infer Res ? (Res extends { status: Status; json(): Promise<infer Body> } ? Body : never) : never
export type StatusOf<Call> = Awaited<Call> extends { status: infer Status } ? Status : never
