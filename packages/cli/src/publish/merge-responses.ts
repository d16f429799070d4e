import { alternatives, anyOf, isRecord, listOf, without } from '../document/schemas'
import { isBlank, isOtherType, memberNames, saysAllOf, variantsOf } from './compare'
import { type Envelope, namesEnvelope, withPayload } from './envelope'
import { CORRECT, type Merging, settle } from './merging'
import { merged, mergedBy, own, type Part, partOf, partsOf, placeIn, resolved } from './parts'

/** What the code shows of a route's answers, beside its `responses`. */
export interface Answering {
  readonly envelopes: readonly Envelope[]
  /** Whether an answer with this status may come from code of which not even the statuses are known. */
  isUnbounded(status: string): boolean
}

const ANY = '*/*'
const isJson = (type: string): boolean => /[/+]json\b/.test(type)

/** Whether two schemas may be about one body: they have a type, and if both name members a member, in common. */
function isAlike({ ours, theirs }: Merging, mine: Part, other: Part): boolean {
  const [a, b] = [memberNames(ours, mine), memberNames(theirs, other)]
  const hasType = variantsOf(ours, mine).some((x) => variantsOf(theirs, other).some((y) => !isOtherType(x, y)))
  return hasType && (a.length === 0 || b.length === 0 || a.some((name) => b.includes(name)))
}

/** The bodies, with `change` applied to each payload that is inside an envelope which `names` are not those of. */
function inEnvelopes(
  bodies: readonly Part[],
  { envelopes }: Answering,
  names: readonly string[],
  change: (payload: Part) => Part,
): Part[] | undefined {
  if (envelopes.some((envelope) => namesEnvelope(envelope, names))) return undefined
  const changed = bodies.map((body) => envelopes.map((envelope) => withPayload(envelope, body, change)).find(Boolean))
  return changed.some(Boolean) ? bodies.map((body, index) => changed[index] ?? body) : undefined
}

/** Undefined if theirs is of no body that the code sends. */
function mergeBody(merging: Merging, answering: Answering, status: string, ours: Part, theirs: Part): Part | undefined {
  const names = memberNames(merging.theirs, theirs)
  const isAnyObject = names.length === 0 && theirs.type === 'object' && !theirs.additionalProperties
  if (isBlank(theirs) || (isAnyObject && !isBlank(ours))) return { ...ours, ...without(theirs, 'type') }
  const known = alternatives(ours).filter((body) => !isBlank(body))
  const isOpen = known.length < alternatives(ours).length
  const { isOfRouteSchemas } = merging.base
  // Fastify sends a text or a stream past its schema.
  const open = isOpen && (answering.isUnbounded(status) || isOfRouteSchemas) ? [{}] : []
  const settled = (payload: Part): Part => settle(merging, 'output', payload, theirs, 'the payload')
  const wrapped = Number(status) < 400 ? inEnvelopes(known, answering, names, settled) : undefined
  if (wrapped) return anyOf([...wrapped, ...(isOpen ? [{}] : [])])
  const isSaid = known.some((body) => saysAllOf([merging.ours, body], [merging.theirs, theirs], false))
  if (isOpen)
    return isOfRouteSchemas && known.length > 0
      ? ours
      : anyOf([...known, ...(isSaid && open.length > 0 ? [] : [theirs]), ...open])
  const alike = known.filter((body) => isAlike(merging, body, theirs))
  if (alike.length === 0) return undefined
  return anyOf([
    settle(merging, 'output', anyOf(alike), theirs, 'the body'),
    ...known.filter((body) => !alike.includes(body)),
  ])
}

/** A media type with their examples. One that shows the bare payload goes to the payload's schema. */
function withExamples(merging: Merging, answering: Answering, media: Part, theirs: Part): Part {
  const { base, misfit, warn } = merging
  const named = partsOf(theirs.examples).map(([name, given]) => ({
    name,
    given,
    value: resolved(merging.theirs, given).value,
  }))
  const all = 'example' in theirs ? [{ name: undefined, given: theirs, value: theirs.example }] : named
  let result = media
  for (const { name, given, value } of all) {
    const schema = partOf(result.schema)
    const problem = value === undefined ? undefined : misfit(schema, value)
    const add = (payload: Part): Part => ({
      ...payload,
      examples: [...new Set([...listOf<unknown>(payload.examples), value])],
    })
    const bodies = problem && inEnvelopes(alternatives(schema), answering, Object.keys(partOf(value)), add)
    if (bodies) {
      result = { ...result, schema: anyOf(bodies) }
      continue
    }
    if (problem && base.by !== 'file') continue
    if (problem) warn(placeIn(given, 'example'), `This example does not fit the answer: it ${problem}. ${CORRECT}`)
    // OpenAPI allows only one of the two.
    result =
      name === undefined
        ? { ...without(result, 'examples'), example: value }
        : { ...without(result, 'example'), examples: { ...partOf(result.examples), [name]: given } }
  }
  return result
}

function mergeContent(merging: Merging, answering: Answering, status: string, lower: Part, upper: Part): Part {
  const { base, warn } = merging
  const content = { ...lower }
  for (const [given, theirs] of partsOf(upper)) {
    const type = own(lower, given) ? given : (Object.keys(lower).find((each) => isJson(each) && isJson(given)) ?? given)
    const ours = (own(lower, type) ?? (lower[ANY] && { schema: {} })) as Part | undefined
    const schema = ours && mergeBody(merging, answering, status, partOf(ours.schema), partOf(theirs.schema))
    if (ours && schema) {
      const media = { ...ours, ...without(theirs, 'example', 'examples'), schema }
      content[type] = withExamples(merging, answering, media, theirs)
    } else if (base.by === 'file') {
      const what = ours ? 'another body' : Object.keys(lower).join(' or ') || 'no body'
      warn(placeIn(theirs), `The code sends ${what} with ${status}, so the document allows both. ${CORRECT}`)
      content[type] = ours ? { ...ours, schema: anyOf([partOf(ours.schema), partOf(theirs.schema)]) } : theirs
    }
  }
  const isDescribed = !upper[ANY] && partsOf(upper).some(([type, media]) => !isJson(type) || !isBlank(media.schema))
  const isStillOpen = partsOf(content).some(
    ([type, { schema }]) =>
      type !== ANY && alternatives(partOf(schema)).length > 1 && alternatives(partOf(schema)).some(isBlank),
  )
  if (isDescribed && !isStillOpen && !base.isOfRouteSchemas && !answering.isUnbounded(status)) delete content[ANY]
  return content
}

function mergeResponse(merging: Merging, answering: Answering, status: string, lower: Part, upper: Part): Part {
  const [ours, theirs] = [resolved(merging.ours, lower), resolved(merging.theirs, upper)]
  const content = /^(204|205|304)$/.test(status)
    ? {}
    : mergeContent(merging, answering, status, partOf(ours.content), partOf(theirs.content))
  const spelt = (name: string): string =>
    Object.keys(partOf(ours.headers)).find((each) => each.toLowerCase() === name.toLowerCase()) ?? name
  const headers = mergedBy(
    ours.headers,
    Object.fromEntries(partsOf(theirs.headers).map(([name, header]) => [spelt(name), header])),
    (a, b) => ({ ...a, ...resolved(merging.theirs, b) }),
  )
  return {
    ...(merged(without(ours, 'content', 'headers'), without(theirs, 'content', 'headers')) as Part),
    ...(Object.keys(headers).length > 0 && { headers }),
    ...(Object.keys(content).length > 0 && { content }),
  }
}

/** The responses of both. One that only the base has is added. */
export function mergeResponses(merging: Merging, answering: Answering, lower: unknown, upper: unknown): Part {
  const responses = { ...partOf(lower) }
  const successes = Object.keys(responses).filter((status) => status.startsWith('2'))
  for (const [given, theirs] of Object.entries(partOf(upper))) {
    const isRange = given === '2XX' && successes.length > 0
    for (const status of isRange ? successes.filter((each) => !own(upper, each)) : [given]) {
      const ours = own(responses, status)
      const isMerged = isRecord(ours) && isRecord(theirs) && !status.startsWith('x-')
      responses[status] = isMerged ? mergeResponse(merging, answering, status, ours, theirs) : theirs
      if (!ours && status.startsWith('2') && successes.length > 0 && !answering.isUnbounded(status))
        merging.warn(
          placeIn(theirs),
          `${status} is declared, but the code succeeds only with ${successes.join(' or ')}. Correct one of them.`,
        )
    }
  }
  return responses
}
