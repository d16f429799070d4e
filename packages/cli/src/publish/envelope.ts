import type { Responder } from '@resp-result/core'
import { isRecord } from '../document/schemas'
import { own, type Part, partOf, partsOf } from './parts'

/** What a shape puts around a payload. */
export interface Envelope {
  readonly members: readonly string[]
  /** The members that lead to the payload. */
  readonly slot: readonly string[]
}

const PAYLOAD = { $comment: 'The payload' }

function slotIn(schema: Part): string[] | undefined {
  if (schema.$comment === PAYLOAD.$comment) return []
  for (const [name, member] of partsOf(schema.properties)) {
    const rest = slotIn(member)
    if (rest) return [name, ...rest]
  }
  return undefined
}

/** Undefined if the responder sends the payload bare, or if its shape does not tell. */
export function envelopeOf({ config }: Responder): Envelope | undefined {
  const schema = config.shape.schema?.success(PAYLOAD) ?? {}
  const slot = slotIn(schema)
  return slot?.length ? { members: Object.keys(partOf(schema.properties)), slot } : undefined
}

/** Whether the names are those of the envelope. A payload may have one of them too, such as `body`. */
export const namesEnvelope = ({ members }: Envelope, names: readonly string[]): boolean =>
  names.filter((name) => members.includes(name)).length * 2 > names.length

/** The schema of a body with that of its payload changed. Undefined if the body is not in this envelope. */
export function withPayload(
  { members, slot }: Envelope,
  body: Part,
  change: (payload: Part) => Part,
): Part | undefined {
  const has = members.filter((name) => own(body.properties, name))
  function below(schema: unknown, [name, ...rest]: readonly string[]): Part | undefined {
    if (!isRecord(schema)) return undefined
    if (name === undefined) return change(schema)
    const member = below(own(schema.properties, name), rest)
    return member && { ...schema, properties: { ...partOf(schema.properties), [name]: member } }
  }
  return has.length * 2 > members.length ? below(body, slot) : undefined
}
