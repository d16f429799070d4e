import type { EnvelopeTypes, Shape } from '@resp-result/core'
import type { StandardSchema } from '@resp-result/core/adapter'
import { A_BOOLEAN, A_SCHEMA, A_SHAPE, checkOptions, envelopeReader } from '@resp-result/core/internal'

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

export interface Reader {
  readonly shape: Pick<Shape, 'errorMediaType' | 'readMeta'> & { readonly read: NonNullable<Shape['read']> }
  readonly schema?: StandardSchema | undefined
  readonly full?: boolean | undefined
}

export type DefaultShape = Shape<EnvelopeTypes<Record<never, never>>>

// Only the half of `envelope()` that reads, which keeps the bundle small.
const DEFAULT_SHAPE: Reader['shape'] = {
  errorMediaType: 'application/json',
  read: /* @__PURE__ */ envelopeReader(),
  readMeta: (body) => (body as { meta?: unknown }).meta,
}

/** Checks the options. A mistake in them is the program's, so it throws. */
export function toReader(where: string, options: DecodeOptions = {}): Reader {
  checkOptions(where, options, { shape: A_SHAPE, schema: A_SCHEMA, full: A_BOOLEAN })
  const { shape = DEFAULT_SHAPE } = options
  if (!shape.read)
    throw new TypeError(
      `${where}: the shape's read must be given to defineShape, since ${(shape as Shape).unreadable ?? 'it has none'}`,
    )
  return { ...options, shape } as Reader
}
