import type { JsonSchema, Responder } from '@resp-result/core'
import type ts from 'typescript'
import { placesOf } from '../app/marks/registry'
import { functionAt } from '../types/functions'
import { unsampledChoice } from '../types/map-error'
import type { Opening } from './answers'
import type { Context } from './context'
import { changes, encodersOf } from './encoders'
import type { Failure } from './failures'
import { isRecord } from './schemas'
import type { Success } from './successes'

const choices = new WeakMap<object, ts.Node | undefined>()

function choiceIn({ sources }: Context, mapError: object): ts.Node | undefined {
  if (!choices.has(mapError)) {
    const nodes = placesOf(mapError).flatMap((place) => sources.nodeAt(place) ?? [])
    const declaration = nodes.map((node) => functionAt(sources.checker, node)).find(Boolean)
    choices.set(mapError, declaration && unsampledChoice(sources.checker, declaration))
  }
  return choices.get(mapError)
}

/** The responses that the app's `mapError`, `stringify` or `json replacer` may make unlike their types. It warns of each cause. */
export function doubtsOf(
  context: Context,
  responder: Responder,
  successes: readonly Success[],
  failures: readonly Failure[],
): Opening[] {
  const { mapError } = responder.config
  const openings: Opening[] = []
  const choice = mapError && choiceIn(context, mapError)
  if (choice) {
    openings.push('errors')
    context.warn(
      choice,
      'mapError chooses an error by the request or by a message here, so the errors are left open. Choose by the tag or the status, or return that error from the handler.',
    )
  }
  for (const encoder of encodersOf(context, responder)) {
    const isChanged = (schema: unknown): boolean =>
      isRecord(schema) && changes(context.components, encoder, schema as JsonSchema)
    const changed: Opening[] = successes
      .filter(({ payload, events, meta }) => [payload, events, encoder.seesAll && meta].some(isChanged))
      .map(({ status }) => status)
    if (encoder.seesAll && failures.some(({ source }) => isChanged(Object(source).details))) changed.push('errors')
    if (changed.length > 0) context.warn(encoder.node(), encoder.warning)
    openings.push(...changed)
  }
  return openings
}
