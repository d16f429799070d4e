import type { Layouts } from './layout'
import { readersOf } from './layout-reader'
import { schemasOf } from './layout-schema'
import { writersOf } from './layout-writer'
import type { Shape } from './shape'

/** The shape that writes, reads and describes two layouts. */
export const shapeOf = (layouts: Layouts): Shape => ({
  ...writersOf(layouts),
  ...readersOf(layouts),
  schema: schemasOf(layouts),
})
