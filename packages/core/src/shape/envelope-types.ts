import type { Flatten, Json } from '../util/json'
import type { DetailsField, Get, ShapeTypes } from './shape'

/** The member that says whether a body is a success, and what it holds for each. */
export interface StatusSign {
  readonly field: string
  readonly ok: boolean | number | string
  readonly err: boolean | number | string
}

/** The options of `envelope`. */
export interface EnvelopeOptions {
  /** `false` for none. Default: `{ field: 'is-ok', ok: true, err: false }`. */
  readonly statusSign?: StatusSign | false
  /** The member for an error's code; `false` for none. Default: `'extra-msg'`. */
  readonly extraMessageName?: string | false
  /** The member for an error's message. Default: `'error-message'`. */
  readonly errMsgName?: string
  /** The member for the payload. Default: `'body'`. */
  readonly bodyName?: string
  /** The member for an error's details, sent only when there are any. Default: `'details'`. */
  readonly detailsName?: string
  /** Whether members that do not apply are still sent. Default: `true`. */
  readonly fixedField?: boolean
  /** What the message member holds on success, under `fixedField`. Default: `null`. */
  readonly respMessageDefault?: string | null
  /** What the code member holds on success, under `fixedField`. Default: `null`. */
  readonly extraMessageDefault?: Json
}

/** The option `Key`, or its default. */
export type Option<Options, Key, Default> =
  undefined extends Get<Options, Key> ? Exclude<Get<Options, Key>, undefined> | Default : Get<Options, Key>

type Field<Name, Value> = Name extends string ? { [K in Name]: Value } : unknown
type Sign<O, Side extends 'ok' | 'err'> =
  Option<O, 'statusSign', { field: 'is-ok'; ok: true; err: false }> extends infer S
    ? S extends StatusSign
      ? Field<S['field'], S[Side]>
      : unknown
    : never
type Fixed<O, Fields> = Option<O, 'fixedField', true> extends true ? Fields : unknown
type CodeName<O> = Option<O, 'extraMessageName', 'extra-msg'>
type MessageName<O> = Option<O, 'errMsgName', 'error-message'>
type BodyName<O> = Option<O, 'bodyName', 'body'>
type DetailsName<O> = Option<O, 'detailsName', 'details'> & string

type SuccessHead<O> = Sign<O, 'ok'> &
  Fixed<
    O,
    Field<CodeName<O>, Option<O, 'extraMessageDefault', null>> &
      Field<MessageName<O>, Option<O, 'respMessageDefault', null>>
  >

type Read<O, Body> = Body extends SuccessHead<O> & Field<BodyName<O>, unknown>
  ? { value: Get<Body, BodyName<O>>; meta: BodyName<O> extends 'meta' ? undefined : Get<Body, 'meta'> }
  : { code: CodeName<O> extends string ? Get<Body, CodeName<O>> : null; details: Get<Body, DetailsName<O>> }

/** The types of this shape. It is exported so that declaration files can name it. */
export interface EnvelopeTypes<O> extends ShapeTypes {
  readonly success: Flatten<
    SuccessHead<O> & Field<BodyName<O>, this['input']> & DetailsField<'meta', Get<this, 'meta'>>
  >
  readonly failure: Flatten<
    Sign<O, 'err'> &
      Field<CodeName<O>, Get<this['input'], 'code'>> &
      Field<MessageName<O>, string> &
      Fixed<O, Field<BodyName<O>, null>> &
      DetailsField<DetailsName<O>, Get<this['input'], 'details'>>
  >
  readonly read: Read<O, this['input']>
}
