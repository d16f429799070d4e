import {
  createResponder,
  type DefinedError,
  defineErrors,
  type ErrorsOf,
  ExtraFlag,
  ExtraFlags,
  envelope,
  err,
  errAsync,
  type FlagWrap,
  flagOk,
  fromPromise,
  HttpError,
  type Json,
  type Jsonify,
  ok,
  okOr,
  type RespError,
  type RespResult,
  type Result,
  type ResultAsync,
  respTry,
  safeTry,
  setConfig,
  withFlags,
} from '@resp-result/core'
import { expectTypeOf, test } from 'vitest'
import { find, type User, UserError, type UserJson } from './fixtures'

type Errors = ErrorsOf<typeof UserError>
type Only<Tag> = Extract<Errors, { tag: Tag }>

test('a variant has literal types, and the arguments of its functions', () => {
  expectTypeOf(UserError.NotFound('7')).toEqualTypeOf<DefinedError<'NotFound', 404>>()
  expectTypeOf(UserError.Taken('a')).toEqualTypeOf<DefinedError<'Taken', 409, 4091, { name: string }>>()
  expectTypeOf<Errors['tag']>().toEqualTypeOf<'NotFound' | 'Hidden' | 'Taken'>()
  expectTypeOf(UserError.from(null).tag).toEqualTypeOf<Errors['tag'] | 'Internal'>()
  // @ts-expect-error the id is missing
  UserError.NotFound()
  // @ts-expect-error the id is no string
  UserError.NotFound(7)

  const { Wide, Plain } = defineErrors({
    Wide: { logMessage: (a: string) => a, details: (a: string, b: number) => [a, b], httpCode: 'BAD_REQUEST' },
    Plain: { logMessage: 'failed' },
  })
  expectTypeOf(Wide).parameters.toEqualTypeOf<[string, number, Error?]>()
  expectTypeOf(fromPromise(Promise.resolve(1), Plain)).toEqualTypeOf<ResultAsync<number, DefinedError<'Plain', 500>>>()
  expectTypeOf(fromPromise(fetch(''), HttpError.BadGateway)).toEqualTypeOf<
    ResultAsync<Response, DefinedError<'BadGateway', 502>>
  >()
})

test('a wrong spec does not compile', () => {
  // @ts-expect-error no such name
  defineErrors({ A: { logMessage: '', httpCode: 'Bad Requset' } })
  // @ts-expect-error no such status
  defineErrors({ A: { logMessage: '', httpCode: 600 } })
  // @ts-expect-error no such member
  defineErrors({ A: { logMessage: '', status: 404 } })
  // @ts-expect-error no logMessage
  defineErrors({ A: { httpCode: 404 } })
  // @ts-expect-error the name is taken
  defineErrors({ from: { logMessage: '' } })
  // @ts-expect-error `from` would pass it a TypeError
  defineErrors({ A: { logMessage: (id: string) => id, from: TypeError } })
  defineErrors({ A: { logMessage: (error: Error) => error.message, from: TypeError } })
})

test('details may be any data that JSON can encode', () => {
  interface Limit {
    max: number
    resetsAt: Date
  }
  const { Over } = defineErrors({ Over: { logMessage: '', details: (limit: Limit) => limit } })
  expectTypeOf(Over({ max: 1, resetsAt: new Date() })).toExtend<RespError>()
})

test('any class with the members is a RespError, and nothing else is', () => {
  class Own {
    get logMessage() {
      return ''
    }
  }
  expectTypeOf<RespResult<1, Own>>().toEqualTypeOf<Result<1, Own>>()
  // @ts-expect-error a bare Error has no logMessage
  createResponder().render(err(new Error()))
})

test('safeTry keeps two errors of the same form apart', () => {
  const sync = safeTry(function* () {
    const found = yield* find('1')
    if (!found.name) yield* err(UserError.Hidden('1'))
    return ok(found)
  })
  expectTypeOf(sync).toEqualTypeOf<Result<User, Only<'NotFound' | 'Hidden'>>>()

  const later = safeTry(async function* () {
    const found = yield* find('1')
    if (!found.name) yield* errAsync(UserError.Hidden('1'))
    return found.nickname ? ok(found.name) : err(UserError.Taken('a'))
  })
  expectTypeOf(later).toEqualTypeOf<ResultAsync<string, Errors>>()
})

test('respTry and okOr', () => {
  expectTypeOf(respTry(async () => 1)).toExtend<ResultAsync<number, RespError>>()
  expectTypeOf(respTry(() => find('1'), UserError)).toEqualTypeOf<
    ResultAsync<User, Errors | DefinedError<'Internal', 500>>
  >()
  expectTypeOf(okOr(0 as number | null, HttpError.Gone)).toEqualTypeOf<Result<number, DefinedError<'Gone', 410>>>()
})

test('the last status flag is in the type', () => {
  const flags = ExtraFlags.of(ExtraFlag.status(201), ExtraFlag.insertHeader('a', 'b')).add([
    ExtraFlag.status('Accepted'),
  ])
  expectTypeOf(flags.status).toEqualTypeOf<202>()
  const twice = withFlags(flagOk('a' as string, flags), ExtraFlag.emptyBody())
  expectTypeOf(twice).toEqualTypeOf<Result<FlagWrap<string, ExtraFlags<202, true>>, never>>()
  // @ts-expect-error no such name
  ExtraFlag.status('Fine')
})

test('a wrong option does not compile, and callbacks get their types', () => {
  // @ts-expect-error misspelt
  envelope({ errMsgName: 'message', bodyname: 'data' })
  // @ts-expect-error misspelt
  setConfig({ shape: envelope(), maskErrors: true })
  // @ts-expect-error not called
  setConfig({ shape: envelope })
  setConfig({
    mapError: (error, { header }) => ({ ...error, respMessage: header('accept-language') }),
    onError: ({ error }) => expectTypeOf(error).toEqualTypeOf<RespError>(),
  })
})

test('Jsonify gives what JSON gives', () => {
  interface Tree {
    at: Date
    children: Tree[]
  }
  expectTypeOf<Jsonify<User>>().toEqualTypeOf<UserJson>()
  expectTypeOf<Jsonify<{ a: 1 | undefined; f(): void; m: Set<1> }>>().toEqualTypeOf<{
    a?: 1
    m: Record<string, never>
  }>()
  expectTypeOf<Jsonify<readonly [bigint, undefined]>>().toEqualTypeOf<[string, null]>()
  expectTypeOf<Jsonify<Record<string, Date>>>().toEqualTypeOf<{ [key: string]: string }>()
  expectTypeOf<Jsonify<Tree>['children'][0]['children'][0]['at']>().toEqualTypeOf<string>()
  expectTypeOf<Jsonify<Json>>().toExtend<Json>()
})
