import { isFunction, isObject, type Loose } from '../util/values'

// Members by which the errors of HTTP clients and SDKs are known.
const MEMBERS = 'response request config meta $metadata requestId requestID request_id statusText'.split(' ')

// A server adds these to its response. An app does not write them on an error.
const FROM_A_SERVER = /^(date|server|content-length|transfer-encoding|keep-alive)$/

/** The entries of a Headers, a Map or a plain object, with the names in lower case. */
export function headerEntries(headers: unknown): [name: string, value: unknown][] {
  if (!isObject(headers)) return []
  const entries = isFunction(headers.entries) ? (headers.entries() as [string, unknown][]) : Object.entries(headers)
  return Array.from(entries, ([name, value]) => [String(name).toLowerCase(), value])
}

/** True of another server's response, and of an error that reports one. Its status, headers and text are not ours. */
export const isOutbound = (thrown: Loose): boolean =>
  MEMBERS.some((key) => thrown[key] !== undefined) ||
  headerEntries(thrown.headers).some(([name]) => FROM_A_SERVER.test(name))
