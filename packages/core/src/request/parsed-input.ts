import { RequestError } from '../error/request-error'
import { mediaType } from '../http/header-kinds'
import { isObject, isString, type Loose } from '../util/values'
import { baseOf } from './brackets'
import type { RequestBody } from './extract'
import { groupPairs } from './group-pairs'
import { memberNames } from './member-names'
import { FORM, isCompressed, isJsonType, MULTIPART } from './parse-body'
import { type BodyFault, malformedBody, type Rejection, refuseBody } from './rejection'
import { hasBadEscapes, looksLikeJson } from './url-encoded'

// A framework's parser has read these, and the bytes are gone. What it lost or misread is told by the traces.

/** Where qs and node:querystring stop reading. */
const MAX_PARAMETERS = 1000

const isReplaced = (text: string): boolean => text.includes('\ufffd')

/** A parser puts U+FFFD for an escape that it cannot read, or leaves it as it is. */
const isUnread = (text: string): boolean => isReplaced(text) || hasBadEscapes(text)

const isFields = (value: unknown): value is Loose => isObject(value) && !(Symbol.iterator in value)

const hasOtherCharset = (contentType: string): boolean => /;\s*charset="?(?!utf-?8\b)[^\s";]/i.test(contentType)

/** The keys and the other values of a parsed input, at any depth. */
function contentsOf(input: unknown): { keys: string[]; values: unknown[] } {
  const keys: string[] = []
  const values: unknown[] = []
  const parents = new Set<object>([[input]])
  for (const parent of parents) {
    for (const [key, child] of Object.entries(parent)) {
      keys.push(key)
      if (isFields(child) || Array.isArray(child)) parents.add(child)
      else values.push(child)
    }
  }
  return { keys, values }
}

function holds(input: unknown, isTrace: (text: string) => boolean): boolean {
  const { keys, values } = contentsOf(input)
  return [...keys, ...values].some((text) => isString(text) && isTrace(text))
}

/** Gives back the keys such as `ids[]` that a schema names, where a parser has made lists and objects of them. */
function withBrackets(input: unknown, schema: object): unknown {
  if (!isFields(input) || !Object.values(input).some(isObject)) return input
  const names = memberNames(schema)
  const bracketed = [...names].filter((name) => baseOf(name) !== name && !Object.hasOwn(input, name))
  function flatten(key: string, value: unknown): [string, unknown][] {
    if (names.has(key) || !isObject(value) || !bracketed.some((name) => name.startsWith(`${key}[`)))
      return [[key, value]]
    if (Array.isArray(value) && names.has(`${key}[]`)) return [[`${key}[]`, value.length > 1 ? value : value[0]]]
    return Object.entries(value).flatMap(([name, member]) => flatten(`${key}[${name}]`, member))
  }
  return bracketed.length
    ? Object.fromEntries(Object.entries(input).flatMap(([key, value]) => flatten(key, value)))
    : input
}

/** The `query` and `url` of a reader, for a framework that parses the query itself. */
export const parsedQuery = <Req extends { readonly query: unknown }>(
  urlOf: (request: Req) => string | undefined,
): { query(request: Req, schema: object): unknown; url(request: Req): string | undefined } => ({
  query(request, schema) {
    const { query } = request
    const sent = urlOf(request)?.match(/[^&]+/g)?.length ?? 0
    if (sent > MAX_PARAMETERS && contentsOf(query).values.length <= MAX_PARAMETERS)
      throw RequestError.InvalidRequest([{ in: 'query', path: [], message: `More than ${MAX_PARAMETERS} parameters` }])
    return withBrackets(query, schema)
  },
  // The app's own parser may know the charset, and then leaves no trace.
  url(request) {
    const url = urlOf(request) ?? ''
    return hasBadEscapes(url) && holds(request.query, isUnread) ? url : undefined
  },
})

function faultOfForm(fields: Loose, coding: string | undefined): BodyFault | undefined {
  const keys = Object.keys(fields)
  if (isCompressed(coding) && keys.some((key) => /[\ufffd\p{Cc}]/u.test(key))) return 'encoding'
  // The byte-order mark of UTF-16 as UTF-8, and any as Latin-1.
  if (keys.some((key) => /^(\ufffd\ufffd|ï»¿|ÿþ|þÿ)/.test(key))) return 'charset'
  const isBare = keys.length === 1 && !isString(Object.values(fields)[0] || undefined)
  // The start of the body is in the first key, but for numbers, which an object lists before it.
  const first = keys.find((key) => !/^\d+$/.test(key)) ?? ''
  return looksLikeJson(isBare ? first : `${first}=`) ? 'jsonAsForm' : undefined
}

/**
 * A body that a framework's parser has made, or the rejection for one that it has misread. `readsLatin1` says that the
 * parser leaves no escape of a declared charset unread, so that `%E9` in a value is what the client meant.
 */
export function parsedBody(
  body: unknown,
  headers: Record<string, unknown>,
  schema: object,
  readsLatin1 = false,
): RequestBody {
  const contentType = String(headers['content-type'])
  const type = mediaType(contentType)
  if (type === MULTIPART) return { parsed: withBrackets(body, schema) }
  const isForm = type === FORM && isFields(body)
  const fault = isForm && faultOfForm(body, headers['content-encoding'] as string | undefined)
  if (fault) return { rejected: refuseBody(fault) }
  if (
    hasOtherCharset(contentType) &&
    (isForm || isJsonType(type)) &&
    holds(body, isForm && !readsLatin1 ? isUnread : isReplaced)
  )
    return { rejected: refuseBody('charset') }
  if (!isForm) return { parsed: body }
  // @fastify/formbody takes a byte-order mark for a part of the first key.
  const unmarked = Object.keys(body).some((key) => key.startsWith('\ufeff'))
    ? groupPairs(
        Object.entries(body).flatMap(([key, value]) =>
          [value].flat().map((item) => [key.replace(/^\ufeff/, ''), item] as const),
        ),
      )
    : body
  return { parsed: withBrackets(unmarked, schema) }
}

/**
 * The rejection for a body that failed in a parser which takes every body for plain UTF-8, as Fastify's does. That may
 * be the real cause, unless a plugin has seen to it. Such a parser also counts the length after decoding.
 */
export function refuseParsed(fault: 'json' | 'length', headers: Record<string, unknown>, cause: unknown): Rejection {
  const said = refuseBody(fault).details?.[0]?.message
  if (isCompressed(headers['content-encoding'] as string | undefined))
    return malformedBody(`${said}, or its content-encoding is not supported`, cause)
  const isMisread =
    fault === 'length' || hasOtherCharset(String(headers['content-type'])) || /\ufffd/.test(String(cause))
  return isMisread ? malformedBody(`${said}, or its charset is not utf-8`, cause) : refuseBody(fault, cause)
}
