import type { Place } from '../app/route'
import type { Base } from './bases'
import type { Sides } from './compare'
import { mergeSchemas } from './merge-schema'
import type { Misfit } from './misfit'
import type { Part } from './parts'

/** What merging one base into one operation or component needs. */
export interface Merging extends Omit<Sides, 'side'> {
  readonly base: Base
  readonly misfit: Misfit
  warn(place: Place | undefined, text: string): void
}

export const CORRECT = 'Correct the base or the code.'

/**
 * The schema for a place that both describe. The file wins, with a warning where the code contradicts it. What the app
 * has told a package gives way, so that no document becomes less true than it is without that.
 */
export function settle(merging: Merging, side: Sides['side'], ours: Part, theirs: Part, what: string): Part {
  const { base, warn } = merging
  if (base.isOfRouteSchemas && Object.keys(ours).length > 0) return ours
  const { schema, conflicts } = mergeSchemas({ ...merging, side }, ours, theirs, what)
  if (base.by !== 'file') return conflicts.length > 0 ? ours : schema
  for (const { place, text } of conflicts) warn(place, `${text}. ${CORRECT}`)
  return schema
}
