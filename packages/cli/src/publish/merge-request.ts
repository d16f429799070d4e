import { isRecord, without } from '../document/schemas'
import { isBlank, variantsOf } from './compare'
import { CORRECT, type Merging, settle } from './merging'
import { itemsOf, mergedBy, type Part, partOf, partsOf, placeIn, resolved } from './parts'

const keyOf = ({ name, in: location }: Part): string =>
  `${location} ${location === 'header' ? String(name).toLowerCase() : name}`

/** Whether a request must have it. A base may ask for more than the code does, but not for less. */
function requirement({ base, warn }: Merging, ours: Part, theirs: Part, what: string): Part {
  // @fastify/swagger requires a member that has a default, which Fastify fills in.
  if (base.isOfRouteSchemas && theirs.required && !ours.required && ours.schema) return { required: undefined }
  if (base.by !== 'file' && ours.required) return { required: true }
  if (ours.required && theirs.required === false)
    warn(placeIn(theirs, 'required'), `The base says that ${what} is optional, but the code requires it. ${CORRECT}`)
  return {}
}

function mergeParameter(merging: Merging, ours: Part, theirs: Part): Part {
  const what = `the parameter "${ours.name}"`
  const both = { ...ours, ...theirs, name: ours.name, ...requirement(merging, ours, theirs, what) }
  // Such a parameter is a JSON text, and has no schema or style beside that.
  if (theirs.content) return without(both, 'schema', 'style', 'explode')
  const [mine, other] = [partOf(ours.schema), theirs.schema]
  if (!isRecord(other)) return both
  // Any value of a parameter is a string before something parses it.
  const isText = mine.type === 'string' && Object.keys(without(mine, 'type', 'pattern')).length === 0
  const isParsed = isText && variantsOf(merging.theirs, other).some(({ type }) => type && type !== 'string')
  const schema = settle(merging, 'input', isParsed || isBlank(mine) ? {} : mine, other, what)
  return { ...both, schema }
}

/** The parameters of both, paired by name and location. */
export function mergeParameters(merging: Merging, ours: unknown, theirs: unknown): Part[] {
  const all = new Map(itemsOf(ours).map((parameter) => [keyOf(resolved(merging.ours, parameter)), parameter]))
  for (const given of itemsOf(theirs)) {
    const parameter = resolved(merging.theirs, given)
    const known = all.get(keyOf(parameter))
    const text = `The code reads no parameter "${parameter.name}" in the ${parameter.in}, so it is left out. Correct its name, or give it a schema.`
    if (known) all.set(keyOf(parameter), mergeParameter(merging, resolved(merging.ours, known), parameter))
    else if (parameter.in === 'path' && merging.base.by !== 'file') continue
    else if (parameter.schema === undefined && !parameter.content) merging.warn(placeIn(given), text)
    else all.set(keyOf(parameter), given)
  }
  return [...all.values()]
}

export function mergeRequestBody(merging: Merging, lower: unknown, upper: unknown): unknown {
  if (!isRecord(upper)) return lower
  const theirs = resolved(merging.theirs, upper)
  if (!isRecord(lower)) {
    if (theirs.content) return upper
    merging.warn(placeIn(upper), 'The code reads no body, so this is left out. Give it a content, or remove it.')
    return undefined
  }
  const ours = resolved(merging.ours, lower)
  const isDescribed = partsOf(theirs.content).some(([, media]) => !isBlank(media.schema))
  // The media type of a body that is left open is a guess.
  const known = partsOf(ours.content).filter(
    ([type, media]) => !isDescribed || !isBlank(media.schema) || type in partOf(theirs.content),
  )
  const content = mergedBy(Object.fromEntries(known), theirs.content, (mine, other) => ({
    ...mine,
    ...other,
    ...(isRecord(other.schema) && { schema: settle(merging, 'input', partOf(mine.schema), other.schema, 'the body') }),
  }))
  return { ...ours, ...theirs, ...requirement(merging, ours, theirs, 'the body'), content }
}
