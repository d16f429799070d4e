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

/** No value has this type. It is what the compiler names when a key is misspelt. */
export interface UnknownOption<Key> {
  readonly unknownOption: Key
}

/** `Options`, with a key that `Known` lacks made a type error. Inference alone lets such keys through. */
export type Exact<Options, Known> = Options & {
  readonly [Key in Exclude<keyof Later<Options>, keyof Known>]: UnknownOption<Key>
}
