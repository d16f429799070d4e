import type { Call } from './run'
import { constantsOf } from './typing'
import { leavesOf, type Value } from './values'
import { happen } from './ways'

export const ANY_TYPE = '*/*'

/** Those of the short names that Express takes which apps mostly use. */
const SHORT_NAMES: Readonly<Record<string, string>> = {
  json: 'application/json',
  html: 'text/html',
  text: 'text/plain',
  txt: 'text/plain',
  csv: 'text/csv',
  xml: 'application/xml',
  pdf: 'application/pdf',
  png: 'image/png',
  jpg: 'image/jpeg',
  jpeg: 'image/jpeg',
}

/** The media types that a value may be, without their parameters. */
function mediaTypesOf(value: Value | undefined): string[] {
  const [family] = (value?.kind === 'seen' && /(?<=^`)\w+\/(?=\$\{)/.exec(value.node.getText())) || []
  return (constantsOf(value, true) ?? [family ? `${family}*` : ANY_TYPE]).map((given) => {
    const text = String(given).split(';')[0]?.trim().toLowerCase().replace(/^\./, '') ?? ''
    return text.includes('/') ? text : (Object.hasOwn(SHORT_NAMES, text) && SHORT_NAMES[text]) || ANY_TYPE
  })
}

/** The media types that an object of headers sets. One that the code does not show may set any. */
export function mediaTypesIn(headers: Value | undefined): string[] | undefined {
  const found = (headers ? leavesOf(headers) : []).flatMap((leaf) => {
    if (leaf.kind === 'live' && leaf.value === undefined) return []
    const isShown = leaf.kind === 'thing' && leaf.origin === 'literal' && !leaf.rest && !leaf.isList
    if (!isShown)
      return leaf.kind === 'live' && !/content-type/i.test(Object.keys(Object(leaf.value)).join()) ? [] : ANY_TYPE
    return [...leaf.members].flatMap(([name, value]) => (/^content-type$/i.test(name) ? mediaTypesOf(value) : []))
  })
  return found.length > 0 ? found : undefined
}

/** Notes the content-type, if this call of a method of the response sets it. */
export function noteMediaType(call: Call, method: string): void {
  const { run, args } = call
  // After `next`, Hono sets it on the answer.
  if (method === 'header' && run.reading.resumes) noteRetyping(call)
  const [first, second] = args
  const isByName = /^(set|header|setHeader|append)$/.test(method) && second
  const names = isByName ? constantsOf(first) : undefined
  const types = /^(type|contentType)$/.test(method)
    ? mediaTypesOf(first)
    : method === 'attachment' && first
      ? [ANY_TYPE]
      : isByName
        ? (names?.some((name) => /^content-type$/i.test(String(name))) ?? true) && mediaTypesOf(names && second)
        : /^(set|header|headers|setHeaders)$/.test(method)
          ? mediaTypesIn(first)
          : method === 'writeHead' && second && mediaTypesIn(args.at(-1))
  if (types) happen(run, ...[...new Set(types)].map((mediaType) => () => ({ mediaType })))
}

/** Notes a content-type that is set on a Response, which may be any answer of the route. */
export function noteRetyping({ run, args: [name, value] }: Call): void {
  if (run.route.framework === 'hono' && constantsOf(name)?.some((each) => /^content-type$/i.test(String(each))))
    run.reading.retyped.push(...mediaTypesOf(value))
}
