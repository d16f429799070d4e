/** A value that JSON can hold. */
export type Json = string | number | boolean | null | readonly Json[] | { readonly [key: string]: Json | undefined }

type Unsendable = undefined | symbol | ((...args: never[]) => unknown)

/** Flattens an intersection, so that it reads as one object on hover. */
export type Flatten<T> = { [K in keyof T]: T[K] } & {}

// A member that JSON may leave out becomes optional; one that it always leaves out goes.
type Presence<V> = unknown extends V
  ? 'always'
  : [V] extends [Unsendable]
    ? 'never'
    : [Extract<V, Unsendable>] extends [never]
      ? 'always'
      : 'maybe'

type JsonObject<T> = Flatten<
  { -readonly [K in keyof T as Presence<T[K]> extends 'always' ? Exclude<K, symbol> : never]: Jsonify<T[K]> } & {
    -readonly [K in keyof T as Presence<T[K]> extends 'maybe' ? Exclude<K, symbol> : never]?: Jsonify<
      Exclude<T[K], Unsendable>
    >
  }
>

// Plain arrays are spelled out because a mapped type would recurse without end on a recursive alias.
type JsonArray<T extends readonly unknown[]> = T[number][] extends T
  ? Jsonify<T[number]>[]
  : { -readonly [K in keyof T]: Jsonify<T[K]> }

/** The type a client gets after a round trip through JSON: a `Date` or `bigint` is a string, `undefined` is null. */
export type Jsonify<T> = unknown extends T
  ? T
  : T extends string | number | boolean | null
    ? T
    : T extends bigint
      ? string
      : // biome-ignore lint/suspicious/noConfusingVoidType: `ok()` holds void
        T extends Unsendable | void
        ? null
        : T extends { toJSON(): infer Replacement }
          ? Jsonify<Replacement>
          : T extends readonly unknown[]
            ? JsonArray<T>
            : T extends ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>
              ? Record<string, never>
              : JsonObject<T>
