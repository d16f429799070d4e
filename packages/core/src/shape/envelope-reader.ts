import { envelopeLayouts } from './envelope-layouts'
import type { EnvelopeOptions } from './envelope-types'
import { readersOf } from './layout-reader'
import type { Shape } from './shape'

/** The reader of an envelope, which is all that a client needs of the default shape. */
export const envelopeReader = (options?: EnvelopeOptions): NonNullable<Shape['read']> =>
  readersOf(envelopeLayouts(options)).read as NonNullable<Shape['read']>
