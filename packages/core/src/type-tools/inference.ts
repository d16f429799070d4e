import type { UnknownOption } from '../util/options'

// Tools that steer type inference. A wrapper such as `handle` sits between a route, which knows the type of the request,
// and a handler, which knows the type of the answer. The compiler must take each from the right side, and in that order.

/**
 * `T`, in a place from which it must not be inferred. Unlike `NoInfer`, it leaves no wrapper behind, which would keep
 * conditional types from resolving.
 */
export type Later<T> = [T][T extends unknown ? 0 : never]

/** True of a type parameter that has yet to be inferred, for which the compiler puts in never or unknown. */
export type IsUninferred<T> = [T] extends [never] ? true : unknown extends T ? true : false

/**
 * `T` if `Test` is never. Inside a generic function `Test` may be undecided. Unlike a conditional type, this lookup
 * then accepts a `T`, so that a handler with `E extends RespError` compiles.
 */
export type IfNever<Test, T> = { yes: T }[[Test] extends [never] ? 'yes' : never]

/**
 * A rest parameter that switches its overload off unless `Test` is never. The call then has too few arguments for it,
 * and the compiler leaves such an overload out of its message, where it would list any other that failed.
 */
export type OnlyIfNever<Test> = [Test] extends [never] ? [] : [never] | IfNever<Test, []>

/** The opposite of `OnlyIfNever`. */
export type UnlessNever<Test> = OnlyIfNever<[Later<Test>] extends [never] ? true : never>

/** `Options`, with a key that `Known` lacks made a type error. Inference alone lets such keys through. */
export type Exact<Options, Known> = Options & {
  readonly [Key in Exclude<keyof Later<Options>, keyof Known>]: UnknownOption<Key>
}

/**
 * The function type `Fn`, but only once `C` is known. The compiler then types a handler's parameter after the route has
 * given `C`, and not before, when it would be the constraint. A default on any type parameter of the user undoes this.
 */
export type Deferred<C, Fn> = [C] extends [unknown] ? Fn : never

/**
 * The type of a wrapper's parameter from which `C` is inferred, and which accepts anything. A plain `C` there would flow
 * back into the route, and take away the types that the route gives its other handlers.
 */
export type Sink<C> = [C] extends [unknown] ? unknown : C
