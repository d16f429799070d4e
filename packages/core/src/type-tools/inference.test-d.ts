import { expectTypeOf, test } from 'vitest'
import type { Deferred, Exact, IfNever, IsUninferred, Later, OnlyIfNever, Sink, UnlessNever } from './inference'

test('Later is its argument, and no place to infer it from', () => {
  const first = <T extends string>(value: T, _other: Later<T>): T => value
  expectTypeOf(first('a', 'a')).toEqualTypeOf<'a'>()
  // @ts-expect-error the second argument does not widen T
  first('a', 'b')
})

test('Deferred and Sink let a route type the handler inside a wrapper', () => {
  const route = (_handler: (context: { id: string }) => void): void => {}
  const wrap =
    <C>(_fn: Deferred<C, (context: C) => void>): ((context: Sink<C>) => void) =>
    () => {}
  route(wrap((context) => expectTypeOf(context).toEqualTypeOf<{ id: string }>()))
  expectTypeOf<Sink<{ id: string }>>().toBeUnknown()
})

test('Exact refuses a key that inference would let through', () => {
  const configure = <const Options extends { size?: number }>(options: Exact<Options, { size?: number }>) => options
  expectTypeOf(configure({ size: 1 }).size).toEqualTypeOf<1>()
  // @ts-expect-error the key is misspelt
  configure({ size: 1, sise: 2 })
})

test('the tests for never', () => {
  expectTypeOf<[IsUninferred<never>, IsUninferred<unknown>, IsUninferred<1>]>().toEqualTypeOf<[true, true, false]>()
  expectTypeOf<[IfNever<never, 1>, IfNever<2, 1>]>().toEqualTypeOf<[1, never]>()
  expectTypeOf<[OnlyIfNever<never>, OnlyIfNever<1>]>().toEqualTypeOf<[[], [never]]>()
  expectTypeOf<[UnlessNever<never>, UnlessNever<1>]>().toEqualTypeOf<[[never], []]>()
})
