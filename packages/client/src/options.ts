import { type EnvelopeTypes, envelope, type Shape } from '@resp-result/core'
import { A_SCHEMA, A_SHAPE, checkOptions, refuse, type StandardSchema } from '@resp-result/core/adapter'

/** The options of `decode` and `decodeEvents`. */
export interface DecodeOptions<
  S extends Shape = Shape,
  Schema extends StandardSchema | undefined = StandardSchema | undefined,
> {
  /** The shape that the server answers in. Default: `envelope()`. */
  readonly shape?: S
  /** A Standard Schema validator that checks the payload and gives it its type. */
  readonly schema?: Schema
}

/** The part of a Fetch Response that is used, which the responses of `hono/client` have too. */
export interface ResponseLike {
  readonly status: number
  readonly headers: Headers
  readonly body: ReadableStream | null
  text(): Promise<unknown>
}

export interface Reader {
  readonly shape: Shape & { readonly read: NonNullable<Shape['read']> }
  readonly schema: StandardSchema | undefined
}

export type DefaultShape = Shape<EnvelopeTypes<Record<never, never>>>

const DEFAULT_SHAPE: DefaultShape = /* @__PURE__ */ envelope()

/** Checks the options. A mistake in them is the program's, so it throws. */
export function toReader(where: string, options: DecodeOptions = {}): Reader {
  checkOptions(where, options, { shape: A_SHAPE, schema: A_SCHEMA })
  const { shape = DEFAULT_SHAPE, schema } = options
  if (!shape.read) refuse(`${where}: the shape's read`, 'given to defineShape', undefined)
  return { shape, schema } as Reader
}
