import { listOf } from '../document/schemas'
import { followed } from './references'
import { recordOf, responsesIn } from './responses'

/** The member from which `decodeEvents` takes the type of an event. */
const EVENTS = '~events'

/** The schemas of what the events of a response hold. */
function eventsOf({ content }: Record<string, unknown>): unknown[] {
  const item = recordOf(recordOf(recordOf(content)['text/event-stream'])['x-oai-itemSchema'])
  return [item, ...listOf(item.anyOf)].flatMap(
    (one) => recordOf(recordOf(recordOf(one).properties).data).contentSchema ?? [],
  )
}

/**
 * With `parseAs: 'stream'`, openapi-fetch's type for a call keeps nothing of the success, but all of the errors. So the
 * errors of an operation that sends events get an optional member with the events' type. This changes `document`.
 */
export function carryEventTypes(document: { readonly paths?: unknown }): void {
  for (const responses of responsesIn(document)) {
    const at = (status: string): Record<string, unknown> => recordOf(followed(document, responses[status]))
    const events = Object.keys(responses).flatMap((status) => eventsOf(at(status)))
    if (events.length === 0) continue
    const description = 'Never sent. It tells `decodeEvents` the type of an event.'
    const carrier = { type: 'object', properties: { [EVENTS]: { description, anyOf: events } } }
    for (const status of Object.keys(responses).filter((status) => /^([45]|default)/.test(status))) {
      // Other operations may share it.
      const response = structuredClone(at(status))
      for (const media of Object.values(recordOf(response.content)).map(recordOf)) {
        // Text with a member would no longer be text to openapi-fetch.
        if (recordOf(media.schema).type !== 'string')
          media.schema = { allOf: [{ anyOf: [media.schema ?? {}] }, carrier] }
      }
      responses[status] = response
    }
  }
}
