import type { FlagsInput } from '../flags/extra-flags'
import type { HttpStatus, StatusNumber } from '../http/status'
import type { Json } from '../util/json'
import type { UnknownOption } from '../util/options'
import type { DefinedError } from './defined-error'

type Computed<T> = T | ((...args: never[]) => T)

/** One variant for `defineErrors`. A member that is a function gets the arguments of the variant's constructor. */
export interface ErrorSpec {
  /** For the log. It is also what the client sees, unless there is a `respMessage`. */
  readonly logMessage: Computed<string>
  /** For the client. Default: `logMessage`. */
  readonly respMessage?: Computed<string | undefined>
  /** A number or a name, such as `404`, `'Not Found'`, `'NotFound'` or `'NOT_FOUND'`. Default: 500. */
  readonly httpCode?: HttpStatus
  /** The machine-readable code. Default: the variant's name. */
  readonly extraMessage?: Computed<Json>
  /** Public structured data. */
  readonly details?: Computed<Json | object | undefined>
  /** Headers for the response. */
  readonly flags?: Computed<FlagsInput | undefined>
  /** The class of thrown values for which `from` chooses this variant. The instance is its one argument. */
  readonly from?: abstract new (
    ...args: never[]
  ) => unknown
}

type ArgsOf<Spec, Key> = Spec[Key & keyof Spec] extends infer Member
  ? [Member] extends [never]
    ? []
    : Member extends (...args: infer Args) => unknown
      ? Args
      : []
  : never

// Of two parameter lists, the one that can also be passed to a function taking the other.
type Wider<A extends unknown[], B extends unknown[]> = A extends []
  ? B
  : keyof B extends keyof A
    ? ((...args: B) => void) extends (...args: A) => void
      ? A
      : B
    : B

type Args<Spec> = Wider<
  Wider<Wider<ArgsOf<Spec, 'logMessage'>, ArgsOf<Spec, 'respMessage'>>, ArgsOf<Spec, 'extraMessage'>>,
  Wider<ArgsOf<Spec, 'details'>, ArgsOf<Spec, 'flags'>>
>

type WithCause<A extends unknown[]> = A extends [] ? [cause?: unknown] : [...A, cause?: Error]

type MemberOf<Spec, Key, Default> = Key extends keyof Spec
  ? Spec[Key] extends (...args: never[]) => infer Value
    ? Value
    : Spec[Key]
  : Default

/** The constructors that `Specs` describes. */
export type Variants<Specs> = {
  readonly [Tag in keyof Specs & string]: (
    ...args: WithCause<Args<Specs[Tag]>>
  ) => DefinedError<
    Tag,
    StatusNumber<MemberOf<Specs[Tag], 'httpCode', 500>>,
    MemberOf<Specs[Tag], 'extraMessage', Tag>,
    MemberOf<Specs[Tag], 'details', undefined>
  >
}

/** The union of the errors in a set: `ErrorsOf<typeof UserError>`. */
export type ErrorsOf<Set> = {
  [Tag in Exclude<keyof Set, 'from'>]: Set[Tag] extends (...args: never[]) => infer E ? E : never
}[Exclude<keyof Set, 'from'>]

/** The masked 500 that stands for whatever was not meant to be sent. */
export type InternalError = DefinedError<'Internal', 500>

/** What `defineErrors` returns: a constructor for each variant, and `from`. */
export type ErrorSet<Specs> = Variants<Specs> & {
  /**
   * The variant whose `from` class `thrown` is an instance of, the first that matches. An error of this set is
   * returned as it is, and anything else gives `Internal`.
   */
  readonly from: (thrown: unknown) => ErrorsOf<Variants<Specs>> | InternalError
}

// A parameter without an annotation is given the type never, so its variant could not be called.
type HasNever<A> = A extends [infer First, ...infer Rest] ? ([First] extends [never] ? true : HasNever<Rest>) : false

type Unannotated<Spec> = {
  [Key in keyof Spec]-?: HasNever<ArgsOf<Spec, Key>> extends true ? Key : never
}[keyof Spec]

type Annotated<Spec> = [Unannotated<Spec>] extends [never]
  ? unknown
  : { readonly 'Give each parameter a type, as in (id: string) => ...': Unannotated<Spec> }

/**
 * Turns these into type errors: a misspelt member, a parameter without a type, a variant named `from`, and a `from`
 * class that the variant cannot take.
 */
export type CheckedSpecs<Specs> = {
  readonly [Tag in keyof Specs]: Tag extends 'from'
    ? UnknownOption<Tag>
    : { readonly [Key in Exclude<keyof Specs[Tag], keyof ErrorSpec>]: UnknownOption<Key> } & {
        readonly from?: abstract new (
          ...args: never[]
        ) => Args<Specs[Tag]> extends [infer A, ...unknown[]] ? A : unknown
      } & Annotated<Specs[Tag]>
}
