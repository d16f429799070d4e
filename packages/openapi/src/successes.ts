import type { JsonSchema } from '@resp-result/core'
import { A_STRING, checkOptions, isObject, isStatus, type Rule } from '@resp-result/core/internal'
import type { SchemaSource } from './json-schema'

/** One way in which a route succeeds. */
export interface SuccessOptions {
  /** The schema of the payload, without the envelope. Default: null, as `ok()` sends. */
  readonly payload?: SchemaSource
  /** The schema of what `withMeta` adds. Default: none. */
  readonly meta?: SchemaSource
  /** The status of a success. Default: 200. */
  readonly status?: number
  /** Default: the status's reason phrase. */
  readonly description?: string
  /** The media type of a `RawBody`, which has no envelope. A `payload` beside it describes the whole body. */
  readonly raw?: string
  /** The schema of one item of `RawBody.events`. */
  readonly events?: SchemaSource
  /** Headers such as `Location`, each as an OpenAPI Header Object. The default schema is a string. */
  readonly headers?: Readonly<
    Record<string, { readonly description?: string; readonly required?: boolean; readonly schema?: SchemaSource }>
  >
}

/** One success of a route. `status` may be a range such as `2XX`; without `payload`, `raw` or `events` it has no body. */
export interface Success {
  readonly status: string
  readonly description: string | undefined
  readonly payload: JsonSchema | undefined
  readonly meta?: JsonSchema | undefined
  readonly raw?: string | undefined
  readonly events?: JsonSchema | undefined
  readonly headers?: Record<string, { description: string; required?: boolean; schema: JsonSchema }>
}

/** Turns a source into a schema for the document. `what` names it in an error. */
export type Convert = (what: string, source: unknown, side?: 'input' | 'output') => JsonSchema

const ANYTHING: Rule = ['', () => true]

export const SUCCESS_RULES: Record<keyof SuccessOptions, Rule> = {
  payload: ANYTHING,
  meta: ANYTHING,
  status: ['an integer from 200 to 599', isStatus],
  description: A_STRING,
  raw: [
    'a media type such as text/csv',
    (value) => typeof value === 'string' && /^[^\s/;]+\/[^\s/;]+\s*(;|$)/.test(value),
  ],
  events: ANYTHING,
  headers: ['an object of headers by name', (value) => isObject(value) && !Array.isArray(value)],
}

const HEADER_RULES: Record<string, Rule> = {
  description: A_STRING,
  required: ['true or false', (value) => typeof value === 'boolean'],
  schema: ANYTHING,
}

/** Checks one success and converts its schemas. */
export function toSuccess(where: string, given: SuccessOptions, convert: Convert): Success {
  checkOptions(where, given, SUCCESS_RULES)
  const { status = 200, description, raw } = given
  const [payload, meta, events] = (['payload', 'meta', 'events'] as const).map((key) =>
    given[key] === undefined ? undefined : convert(`${where}: ${key}`, given[key]),
  )
  if (events && (raw || payload)) throw new TypeError(`${where}: events cannot go with raw or payload. Use successes`)
  if (raw && meta) throw new TypeError(`${where}: a raw body has no envelope to hold meta`)
  const headers = Object.entries(given.headers ?? {}).map(([name, header]) => {
    const what = `${where}: headers.${name}`
    checkOptions(what, header, HEADER_RULES)
    const { description = `The ${name} header`, required, schema = { type: 'string' } } = header
    return [name, { description, ...(required && { required }), schema: convert(what, schema) }]
  })
  const isRedirect = status >= 300 && status < 400
  const absent = isRedirect || raw || events ? undefined : { type: 'null' }
  return {
    status: String(status),
    description,
    payload: payload ?? absent,
    meta,
    raw,
    events,
    headers: Object.fromEntries(headers),
  }
}
