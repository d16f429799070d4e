import type ts from 'typescript'
import type { Value } from './values'

/** What is known of an error besides its members. */
export interface Fault {
  /** Where the app makes it, and as what. */
  readonly node?: ts.Node
  readonly type?: ts.Type
  /** The names of its classes, if it has no prototype. */
  readonly classes?: readonly string[]
  /** What its class gives it. */
  readonly computed?: ReadonlyMap<string, Value> | undefined
  /** The library's error for it, if it is a refusal of the framework's. */
  readonly refusal?: Refusal
  /** Whether it may have more members, as an error of a package does. */
  readonly isOpen?: boolean
  /** Whether it stands for the errors of all packages. */
  readonly isAny?: boolean
  /** What has been thrown, if that is a string, a number or a list. */
  readonly plain?: Value
  /** Whether nothing is known of it, not even a type. */
  readonly isVague?: boolean
}

/** What a framework may refuse a request with, by the name of the library's error for it. */
export type Refusal =
  'BadRequest' | 'InvalidRequest' | 'MalformedBody' | 'PayloadTooLarge' | 'UnsupportedMediaType' | 'ServiceUnavailable'
