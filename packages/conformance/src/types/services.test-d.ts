import {
  type DefinedError,
  err,
  errAsync,
  HttpError,
  ok,
  okAsync,
  type RespError,
  type Result,
  type ResultAsync,
  respTry,
  rollbackOnErr,
  safeTry,
} from '@resp-result/core'
import { handle } from '@resp-result/hono'
import { Result as Better } from 'better-result'
import { Hono } from 'hono'
import { hc } from 'hono/client'
import { Err, Ok } from 'ts-results-es'
import { expectTypeOf, test } from 'vitest'
import { type Failure, find, type User, UserError } from './fixtures'

type NotFound = ReturnType<typeof UserError.NotFound>
type Taken = ReturnType<typeof UserError.Taken>
type Gone = DefinedError<'Gone', 410>

/** The errors of a Result that tell their status. */
type Known<R, E = Awaited<R>> = E extends { error: infer Held } ? Extract<Held, { httpCode: number }> : never

declare const load: () => Promise<number>
declare function transaction<T>(work: (tx: 'tx') => Promise<T>): Promise<T>
declare function atOnce<T>(work: () => T): T

const create = (name: string) =>
  safeTry(async function* () {
    const found = yield* find(name)
    return found.nickname ? ok(found.name) : err(UserError.Taken(name))
  })

test('respTry without a set leaves the errors beside it in the type', () => {
  const returned = safeTry(async function* () {
    return (yield* respTry(load)) ? ok(1) : err(UserError.Taken('a'))
  })
  expectTypeOf<Known<typeof returned>>().toEqualTypeOf<Taken>()

  const yielded = safeTry(async function* () {
    yield* find('1')
    yield* respTry(load)
    yield* await respTry(() => create('a'))
    return yield* errAsync(HttpError.Gone())
  })
  expectTypeOf<Known<typeof yielded>>().toEqualTypeOf<NotFound | Taken | Gone>()

  const early = async () => {
    const loaded = await respTry(load)
    if (loaded.isErr()) return err(loaded.error)
    return loaded.value ? ok(1) : err(UserError.Taken('a'))
  }
  expectTypeOf<Known<ReturnType<typeof early>>>().toEqualTypeOf<Taken>()

  const chosen = (known: boolean) => (known ? respTry(load) : errAsync(HttpError.Gone()))
  expectTypeOf<Known<ReturnType<typeof chosen>>>().toEqualTypeOf<Gone>()

  const literal = safeTry(async function* () {
    return (yield* respTry(load)) ? ok(1) : err({ logMessage: 'Locked', httpCode: 423 as const })
  })
  expectTypeOf<Known<typeof literal>['httpCode']>().toEqualTypeOf<423>()
})

test('hono/client sees an error beside respTry', async () => {
  const app = new Hono().get(
    '/',
    handle(() =>
      safeTry(async function* () {
        return (yield* respTry(load)) ? ok(1) : err(HttpError.Conflict())
      }),
    ),
  )
  const body = await (await hc<typeof app>('').index.$get()).json()
  expectTypeOf<Extract<typeof body, { 'extra-msg': 'Conflict' }>>().toEqualTypeOf<Failure<'Conflict'>>()
})

test('what respTry catches may still be any RespError', async () => {
  let result = respTry(load)
  result = errAsync(HttpError.Gone())
  result = errAsync({} as RespError)
  const annotated: ResultAsync<number, RespError> = result
  result = annotated
  const errors = [(await result)._unsafeUnwrapErr()]
  errors.push(HttpError.Gone(), { logMessage: '' })
  expectTypeOf(errors.some((error) => error.tag === 'Gone' && error.httpCode === 410)).toBeBoolean()
})

test('rollbackOnErr has the exact Result of the work, in each form that commitIfOk takes', () => {
  expectTypeOf(rollbackOnErr((commitIfOk) => transaction((tx) => commitIfOk(create(tx))))).toEqualTypeOf<
    ResultAsync<string, NotFound | Taken>
  >()
  type Found = ResultAsync<User, NotFound>
  expectTypeOf(rollbackOnErr((commitIfOk) => atOnce(() => commitIfOk(find('1'))))).toEqualTypeOf<Found>()
  expectTypeOf(rollbackOnErr((commitIfOk) => transaction(async (tx) => commitIfOk(find(tx))))).toEqualTypeOf<Found>()
  expectTypeOf(
    rollbackOnErr((commitIfOk) => transaction((tx) => commitIfOk(load().then(() => find(tx))))),
  ).toEqualTypeOf<Found>()

  const promised = async (id: string) => (id ? ok(1) : id === '' ? err(HttpError.Gone()) : err(UserError.Taken(id)))
  expectTypeOf(rollbackOnErr((commitIfOk) => transaction((tx) => commitIfOk(promised(tx))))).toEqualTypeOf<
    ResultAsync<number, Gone | Taken>
  >()

  const either = (id: string) => (id ? okAsync(1) : err(HttpError.Gone()))
  expectTypeOf(rollbackOnErr((commitIfOk) => transaction(async (tx) => commitIfOk(either(tx))))).toEqualTypeOf<
    ResultAsync<number, Gone>
  >()

  const twice = rollbackOnErr((commitIfOk) =>
    transaction(async (tx) => {
      if (await load()) return commitIfOk(err(HttpError.Gone()))
      return commitIfOk(create(tx))
    }),
  )
  expectTypeOf(twice).toEqualTypeOf<ResultAsync<string, Gone | NotFound | Taken>>()

  const inline = rollbackOnErr((commitIfOk) =>
    transaction((tx) =>
      commitIfOk(
        safeTry(async function* () {
          const name = yield* create(tx)
          return name ? ok(name) : err(HttpError.Gone())
        }),
      ),
    ),
  )
  expectTypeOf(inline).toEqualTypeOf<ResultAsync<string, Gone | NotFound | Taken>>()
})

test("rollbackOnErr gives neverthrow's Result for one of another library", () => {
  const better = async (id: string) => (id ? Better.ok(1) : Better.err(HttpError.Gone()))
  const other = (id: string) => (id ? Ok(1) : Err(HttpError.Gone()))
  type Expected = ResultAsync<number, Gone>
  expectTypeOf(rollbackOnErr((commitIfOk) => transaction((tx) => commitIfOk(better(tx))))).toEqualTypeOf<Expected>()
  expectTypeOf(rollbackOnErr((commitIfOk) => atOnce(() => commitIfOk(other('1'))))).toEqualTypeOf<Expected>()
})

test("an app's own generic helper compiles", () => {
  const inTransaction = <T, E>(work: (tx: 'tx') => ResultAsync<T, E> | Promise<Result<T, E>>): ResultAsync<T, E> =>
    rollbackOnErr((commitIfOk) => transaction((tx) => commitIfOk(work(tx))))
  const inferred = <T, E>(work: () => Result<T, E>) => rollbackOnErr((commitIfOk) => atOnce(() => commitIfOk(work())))
  expectTypeOf(inTransaction(create)).toEqualTypeOf<ResultAsync<string, NotFound | Taken>>()
  expectTypeOf(inferred(() => find('1'))).toEqualTypeOf<ResultAsync<User, NotFound>>()
})

test('respTry and safeTry take what rollbackOnErr gives', () => {
  const place = () => rollbackOnErr((commitIfOk) => transaction((tx) => commitIfOk(create(tx))))
  const result = safeTry(async function* () {
    return ok(yield* respTry(place, { from: () => HttpError.Gone() }))
  })
  expectTypeOf(result).toEqualTypeOf<ResultAsync<string, Gone | NotFound | Taken>>()
})

test('commitIfOk takes only Results, and a transaction that hides its Result has no type to send', () => {
  // @ts-expect-error a value is no Result
  rollbackOnErr((commitIfOk) => atOnce(() => commitIfOk(1)))
  // @ts-expect-error nor is a promise of one
  rollbackOnErr((commitIfOk) => transaction(async () => commitIfOk(load())))
  // @ts-expect-error the work was not called
  rollbackOnErr((commitIfOk) => transaction(async () => commitIfOk(create)))
  const hidden = rollbackOnErr((commitIfOk) => transaction(async (tx) => void (await commitIfOk(create(tx)))))
  expectTypeOf(hidden).toEqualTypeOf<ResultAsync<unknown, unknown>>()
})
