// What an app exports must be nameable in its declaration files, as a monorepo's client needs.
import { decode } from '@resp-result/client'
import * as core from '@resp-result/core'

import * as forExpress from '@resp-result/express'
import * as forFastify from '@resp-result/fastify'
import { extract, guard, handle } from '@resp-result/hono'
import { describeApi } from '@resp-result/openapi'
import { Hono } from 'hono'
import { hc } from 'hono/client'
import { z } from 'zod'

export const Errors = core.defineErrors({ Gone: { httpCode: 'Gone', logMessage: (id: string) => id } })
export const shapes = [
  core.envelope(),
  core.codeDataMessage(),
  core.problemDetails(),
  core.jsend(),
  core.defineShape({ success: () => 1, failure: () => 2 }),
] as const
export const template = core.defineShape({
  success: { data: core.slot.value, id: ({ request }) => request.id, all: ({ meta }) => meta },
  failure: { error: core.slot.message, issues: ({ issues }) => issues },
})
export const problems = core.problemDetails({ spreadDetails: true })
export const paged = () => core.withFlags(core.withMeta(core.ok(1), { page: 1 }), core.ExtraFlag.status(201))
export const responder = core.createResponder({ shape: shapes[0] })
export const flagged = () => core.withFlags(core.created(1), core.ExtraFlag.insertHeader('a', 1))
export const tried = () => core.respTry(() => core.RawBody.text(''), Errors)
export const caught = () => core.respTry(() => 1)
export const committed = () => core.rollbackOnErr((commitIfOk) => commitIfOk(caught()))
export const inTransaction = <T, E>(work: () => core.ResultAsync<T, E>) =>
  core.rollbackOnErr((commitIfOk) => commitIfOk(work()))
export const app = new Hono()
  .post(
    '/',
    guard(() => core.ok()),
    handle((c) => extract(c, { body: z.object({ at: z.date() }) }), { responder }),
  )
  .get(
    '/',
    handle(() => core.ok(core.RawBody.events([1]))),
  )
export const call = () => decode(hc<typeof app>('').index.$post())
export const handlers = [forFastify.errorHandler(), handle(() => core.err(Errors.Gone('')))]
export const responses = describeApi({ responder }).responses()

export const mapping = core.setConfig({ mapError: (error) => ({ ...error }) })
export const listening = core.trySetConfig({
  mapError: (error, context) => ({ ...error, details: context }),
  onError: (event) => ({ ...event }),
  onResponse: (event) => ({ ...event }),
  stringify: (payload) => JSON.stringify(payload),
})
export const { config, render, toResponse } = responder
export const rendered = { ...responder.render(core.ok()) }
export const copies = [{ ...responder }, { ...Errors }, { ...Errors.Gone('') }, { ...core.HttpError }] as const
export const reading = core.defineShape({ success: ({ value }) => ({ value }), failure: (outcome) => ({ ...outcome }) })
export const parts = { ...core.RespResult, created: core.created, withFlags: core.withFlags, withMeta: core.withMeta }
export const flags = [core.ExtraFlag.status(201), core.ExtraFlags.of(core.ExtraFlag.status(201))] as const
export const rejecting = forFastify.extract({} as never, { body: z.string() }, (rejection) => ({
  logMessage: '',
  details: { ...rejection },
}))
export const onExpress = [forExpress.handle(() => core.ok()), forExpress.guard(() => core.ok())] as const
export const onFastify = [
  forFastify.handle(() => core.ok()),
  forFastify.guard(() => core.ok()),
  forFastify.notFound(),
] as const
