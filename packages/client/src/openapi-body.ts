import type { ShapeTypes } from '@resp-result/core'
import type { Apply } from '@resp-result/core/internal'

// openapi-fetch's types drop each member that can only be null, and turn tuples into arrays. A shape knows its bodies
// by both, so they are put back from a model: the shape's own body for a null payload, or for a null code.

type SuccessModel<Types extends ShapeTypes> = Apply<Types, 'success', null, { readonly status: 200 }>
type FailureModel<Types extends ShapeTypes> = Apply<
  Types,
  'failure',
  { status: 400; httpCode: 400; code: null; details: undefined }
>

type Restored<Body, Model> = Model extends readonly unknown[]
  ? Body extends readonly (infer Item)[]
    ? { [K in keyof Model]: Restored<Item, Model[K]> }
    : Body
  : Model extends object
    ? Body extends object
      ? { [K in keyof Body]: K extends keyof Model ? Restored<Body[K], Model[K]> : Body[K] } & {
          [K in Exclude<keyof Model, keyof Body> as Model[K] extends null ? K : never]: null
        }
      : Body
    : Body

/** Without the bodies that have no member of the model. They are answers in another form, and so a TransportError. */
type InShape<Body, Model> = Model extends object
  ? Body extends unknown
    ? [keyof Body] extends [never]
      ? Body
      : [keyof Body & keyof Model] extends [never]
        ? never
        : Body
    : never
  : Body

/** The body behind openapi-fetch's `error`. */
export type ErrorBody<Types extends ShapeTypes, Body> = Restored<
  InShape<Body, FailureModel<Types>>,
  FailureModel<Types>
>

/** The body behind its `data`. Under `errorStatus` that may be an error, which shows in a member that only errors have. */
export type DataBody<Types extends ShapeTypes, Body> = Body extends Unparsed
  ? unknown
  : SuccessModel<Types> extends object
    ? Body extends object
      ? [Exclude<keyof FailureModel<Types>, keyof SuccessModel<Types>> & keyof Body] extends [never]
        ? Restored<InShape<Body, SuccessModel<Types>>, SuccessModel<Types>>
        : ErrorBody<Types, Body>
      : unknown
    : Body

/** What `parseAs` may give in place of JSON. */
type Unparsed = ArrayBuffer | { arrayBuffer(): unknown } | { getReader(): unknown }

// With `parseAs: 'stream'` only the errors keep their types, so `resp-result openapi --types` puts that of an event there.
type Events = '~events'

/** The body of an event, from what a call of openapi-fetch gives. Never, if its types do not tell. */
export type EventBody<Res> = Res extends { error: infer Body; response: unknown }
  ? Body extends { [K in Events]?: infer Event }
    ? Events extends keyof Body
      ? unknown extends Event
        ? never
        : Event
      : never
    : never
  : never

/** An error's body is unknown if it has nothing but that member. */
export type Sent<Body> = Body extends unknown
  ? [keyof Body, Events] extends [Events, keyof Body]
    ? unknown
    : Body
  : never
