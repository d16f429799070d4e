import type { Err } from '@resp-result/core'
import { mediaType } from '@resp-result/core/internal'
import type { TransportError } from './errors'
import type { ResponseLike } from './sources'

/** A body, in the state that a client has left it in. It has one of `unread`, `text` and `json`. */
export interface Content {
  readonly unread?: Pick<ResponseLike, 'body' | 'arrayBuffer'>
  /** Set if `unread` is still arriving. */
  readonly streams?: boolean
  readonly text?: string
  readonly json?: unknown
}

/** A response, whichever client got it. */
export interface Received extends Content {
  readonly status: number
  readonly headers: Headers
  /** Whether the request was a HEAD, if the client tells. */
  readonly isHead?: boolean
  /** Set if the app has itself rejected with the response. It is given in place of an Ok. */
  readonly veto?: Err<never, TransportError>
}

/** A header, or ''. In a SvelteKit `load`, `get` throws for one that the page will not have, but a copy can be read. */
export function headerOf(headers: Headers, name: string): string {
  try {
    return headers.get(name) ?? ''
  } catch {
    return new Headers(headers).get(name) ?? ''
  }
}

/** Node's object of headers as Headers. */
export const toHeaders = (headers: object): Headers =>
  new Headers(
    Object.entries(headers).flatMap(([name, values]) =>
      [values].flat().map((value): [string, string] => [name, value]),
    ),
  )

/** Whether a string is not JSON, though it begins as an object or a list does, or with a UTF-16 mark read as UTF-8. */
function isDamaged(text: string): boolean {
  try {
    if (/^\s*[[{]\s*["[{]|^\ufffd/.test(text)) JSON.parse(text)
    return false
  } catch {
    return true
  }
}

/** A client that parses JSON gives a string both for a payload that is one and for a body that it did not parse. */
function isPayload(data: string, headers: Headers): boolean {
  const isWhole = (text: string): boolean => headerOf(headers, 'content-length') === `${new Blob([text]).size}`
  if (isWhole(JSON.stringify(data))) return true
  return !!data && !isWhole(data) && mediaType(headerOf(headers, 'content-type')).endsWith('json') && !isDamaged(data)
}

/** A response whose body a client has turned into `data`. With `isRaw`, it is known not to be parsed JSON. */
export function fromData(status: number, headers: Headers, data: unknown = '', isRaw?: boolean): Received {
  if (typeof data === 'string' && (isRaw || !isPayload(data, headers))) return { status, headers, text: data }
  // Bytes, blobs and streams are known by symbols, which no JSON can have.
  const { [Symbol.toStringTag]: tag, [Symbol.asyncIterator]: iterates } = Object(data)
  if (!tag && !iterates) return isRaw ? { status, headers, text: '' } : { status, headers, json: data }
  return { status, headers, unread: new Response(data as Blob), streams: !!iterates || tag === 'ReadableStream' }
}
