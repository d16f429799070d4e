import type { Route } from '../app/route'
import { variablesOf } from '../reader/packages'
import type { Check, InputPart } from '../reader/reading'
import type { Step } from './chain'
import { isJoi, preferring } from './converters/joi'

const PARTS: Readonly<Record<string, InputPart>> = {
  params: 'params',
  query: 'query',
  headers: 'headers',
  cookies: 'cookies',
  signedCookies: 'cookies',
  body: 'body',
}

/** The validators of a function that `celebrate` has made. Undefined for any other, and if it does not hold them. */
export function celebrated({ method }: Route, { link, reading, isRival }: Step): Check[] | undefined {
  if (isRival || !('_schema' in link.fn)) return undefined
  const held = variablesOf(link.fn)
  const rules = held.get('requestRules')
  if (!(rules instanceof Map) || !held.has('joiOpts') || ![...rules.values()].every(isJoi)) return undefined
  return [...rules].flatMap(([segment, schema]): Check[] => {
    const part = PARTS[segment]
    if (!part || (part === 'body' && (method === 'get' || method === 'head'))) return []
    return [{ part, node: reading.node, by: 'framework', validator: preferring(schema, held.get('joiOpts')) }]
  })
}
