/**
 * `T`, in a place from which it must not be inferred. Unlike `NoInfer`, it leaves no wrapper behind, which would keep
 * conditional types from resolving.
 */
export type Later<T> = [T][T extends unknown ? 0 : never]

/** No value has this type. It is what the compiler names when a key is misspelt. */
export interface UnknownOption<Key> {
  readonly unknownOption: Key
}

/** `Options`, with a key that `Known` lacks made a type error. Inference alone lets such keys through. */
export type Exact<Options, Known> = Options & {
  readonly [Key in Exclude<keyof Later<Options>, keyof Known>]: UnknownOption<Key>
}
