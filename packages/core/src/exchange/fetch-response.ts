import type { Rendered } from '../render/rendered'
import { isFunction, isObject } from '../util/values'

// What the adapters for frameworks that speak Fetch share.

/** True of a Response of any implementation. Parsed data cannot pass for one, since it holds no function. */
export const isResponse = (value: unknown): value is Response =>
  isObject(value) && isFunction(value.arrayBuffer) && 'status' in value

/** Calls `listener` when the client of `request` leaves, or now if it has. */
export function onClientLeft({ signal }: Request, listener: () => void): void {
  if (signal.aborted) listener()
  else signal.addEventListener('abort', listener)
}

/** The answer to HEAD: no body, and the length that it would have had, which the server can no longer measure. */
export function forHead(rendered: Rendered): Rendered {
  const { body, headers } = rendered
  if (body === null) return rendered
  const length = `${new Blob([body as BlobPart]).size}`
  const others = headers.filter(([name]) => name !== 'content-length')
  return { ...rendered, body: null, headers: [...others, ['content-length', length]] }
}

/** The headers as an object, unless a name repeats. An object lets @hono/node-server skip making a Headers. */
function headersInit(headers: Rendered['headers']): HeadersInit {
  const record: Record<string, string> = {}
  for (const [name, value] of headers) {
    if (name in record) return headers
    record[name] = value
  }
  return record
}

/** The Response for a rendered one that has no earlier headers to be merged with. */
export const responseOf = ({ body, status, headers }: Rendered): Response =>
  new Response(body as BodyInit | null, { status, headers: headersInit(headers) })
