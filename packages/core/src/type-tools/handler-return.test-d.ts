import type { Err, Ok, ResultAsync } from 'neverthrow'
import { expectTypeOf, test } from 'vitest'
import type { RespError } from '../error/resp-error'
import type { Advice, Checked } from './handler-return'

test('Checked keeps the exact type of what may be returned', () => {
  type Fine = Ok<1, never> | Promise<Err<never, RespError>> | ResultAsync<2, RespError>
  expectTypeOf<Checked<Fine>>().toEqualTypeOf<Fine>()
  expectTypeOf<Checked<Response, Response>>().toEqualTypeOf<Response>()
})

test('Checked and Advice give a sentence for anything else', () => {
  expectTypeOf<Checked<Promise<{ id: 1 }>>>().toEqualTypeOf<'Return a Result: ok(…) for a value, err(…) for an error'>()
  expectTypeOf<Advice<Err<never, string>>>().toEqualTypeOf<'err(…) takes an error from defineErrors or HttpError'>()
  expectTypeOf<Advice<Ok<1, never>>>().toBeNever()
})
