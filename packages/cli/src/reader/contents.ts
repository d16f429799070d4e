import { claimsIn } from './claims'
import { ANY_TYPE, mediaTypesIn } from './media-types'
import { mergedIn } from './merged'
import type { Content } from './reading'
import type { Run } from './run'
import { byType, holdsError, type Sketch, sketchOf } from './sketch'
import { statusesGiven } from './statuses'
import { statusesOf, typesOf } from './typing'
import { type Leaf, leavesOf, type Thing, UNDEFINED, type Value } from './values'

// What an answer without a Result has for a body, and what a Response is made of.

export const SOME_TEXT: readonly Sketch[] = [{ kind: 'text' }]

export const NO_CONTENT: Content = { as: 'data', body: [] }

/** The maker of what `getResponse` of Hono's exception gives. */
export const OF_EXCEPTION = 'HTTPException'

/** The content of an answer that is given `value`. */
export function contentOf(run: Run, value: Value, as: Content['as'], more?: Partial<Content>): Content {
  const types = run.occasion === 'error' || holdsError(value) ? undefined : typesOf(value)
  if (!types) return { as, body: sketchOf(value), ...more }
  const { checker } = run.sources
  return { as, body: byType(types), claims: claimsIn(value), merged: mergedIn(checker, value), ...more }
}

/** The text that `JSON.stringify` has made is described by what that was given. */
function stringified(run: Run, value: Value): Content['parsed'] {
  const [leaf, other] = leavesOf(value)
  const [data, replacer = UNDEFINED] = leaf?.kind === 'thing' && leaf.maker?.name === 'JSON' ? leaf.maker.args : []
  const isPlain = leavesOf(replacer).every((each) => each.kind === 'live' && each.value == null)
  return data && isPlain && !other ? contentOf(run, data, 'json').body : undefined
}

/** The content of a method that sends text, bytes or JSON by what it is given. */
export const dataOf = (
  run: Run,
  value: Value,
  textType: string,
  bytesType = ANY_TYPE,
  more?: Partial<Content>,
): Content => contentOf(run, value, 'data', { textType, bytesType, parsed: stringified(run, value), ...more })

/** What Fastify sends for a payload. */
export const fastifyContent = (run: Run, value: Value): Content =>
  dataOf(run, value, 'text/plain', 'application/octet-stream')

/** The object that a value is, if the code shows all its members. */
export const literalIn = (value: Value | undefined): Thing | undefined => {
  const [leaf, other] = value ? leavesOf(value) : []
  return leaf?.kind === 'thing' && leaf.origin === 'literal' && !leaf.rest && !other ? leaf : undefined
}

/** What Hono's HTTPException sends: its message, or the response that it was given. */
export function exceptionContent({ members }: Thing): Content {
  const hasOwn = leavesOf(members.get('res') ?? UNDEFINED).some((leaf) => leaf.kind !== 'live')
  return hasOwn ? { as: 'bytes', body: [], isApart: true } : { as: 'data', body: SOME_TEXT, mediaTypes: ['text/plain'] }
}

/** `new Response(body, init)` and `Response.json(body, init)`. Undefined for a Response from elsewhere. */
export function responseOf(run: Run, leaf: Leaf): { statuses: (number | undefined)[]; content: Content } | undefined {
  const { name = '', args: [body = UNDEFINED, given] = [] } = (leaf.kind === 'thing' && leaf.maker) || {}
  if (name === OF_EXCEPTION)
    return { statuses: statusesOf((leaf as Thing).members.get('status')), content: exceptionContent(body as Thing) }
  const init = literalIn(given)
  if (!name.startsWith('Response') || (given && !init)) return undefined
  const status = init?.members.get('status')
  const mediaTypes = mediaTypesIn(init?.members.get('headers'))
  return {
    statuses: status ? statusesGiven(run, status).map((each) => (each === null ? 200 : each)) : [200],
    content:
      name === 'Response'
        ? dataOf(run, body, 'text/plain', ANY_TYPE, { mediaTypes, isApart: true })
        : contentOf(run, body, 'json', { mediaTypes, isApart: true }),
  }
}
