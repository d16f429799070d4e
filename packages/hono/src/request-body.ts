import { HttpError } from '@resp-result/core'
import { groupPairs, type RequestBody } from '@resp-result/core/adapter'
import { readBytes } from '@resp-result/core/internal'
import type { AnyContext } from './exchange'

// Hono has no limit of its own, so this one leaves room for the uploads that an app already takes.
const LIMIT = 128 * 1024 * 1024

/** What `bodyCache` holds. Hono's own type leaves out the promises. */
interface Cache {
  arrayBuffer?: Promise<ArrayBuffer>
  blob?: Promise<Blob>
  text?: Promise<string>
  json?: Promise<unknown>
  formData?: Promise<FormData> | FormData
}

/** Hono 4.8 forgets the content-type once the bytes are cached, so a later `parseBody()` needs the form there too. */
function cacheForm(cache: Cache, bytes: ArrayBuffer, type: string): void {
  let form: Promise<FormData> | undefined
  const get = (): Promise<FormData> => (form ??= new Response(bytes, { headers: { 'content-type': type } }).formData())
  Object.defineProperty(cache, 'formData', { get, configurable: true })
}

/**
 * True if the request still is the one that @hono/node-server made, and Node will end its body within `limit`. Such a
 * body can be read in one call, which takes a third of the time of a request that goes through a web stream.
 */
function endsWithin({ env, req: { raw } }: AnyContext, limit: number): boolean {
  const incoming = (env as { incoming?: { headers?: Record<string, string> } } | undefined)?.incoming
  return (
    Number(incoming?.headers?.['content-length']) <= limit &&
    !incoming?.headers?.['transfer-encoding'] &&
    Object.getOwnPropertySymbols(raw).some((key) => Reflect.get(raw, key) === incoming)
  )
}

/**
 * The body, in the most faithful form that Hono has kept. `c.req.arrayBuffer()` would not do: Hono 4 makes it from
 * whatever was read first, which turns a form into multipart with a new boundary.
 */
export async function requestBody(c: AnyContext, _schema: unknown, limit = LIMIT): Promise<RequestBody> {
  const { req } = c
  const cache = req.bodyCache as Cache
  const original = cache.arrayBuffer ?? cache.blob ?? cache.text
  if (!original && (cache.formData || cache.json)) {
    try {
      return { parsed: cache.formData ? groupPairs(await cache.formData) : await cache.json }
    } catch (fault) {
      return { rejected: HttpError.MalformedBody(fault) }
    }
  }
  if (!original) cache.arrayBuffer = endsWithin(c, limit) ? req.raw.arrayBuffer() : readBytes(req.raw, limit)
  const bytes = await (cache.arrayBuffer ?? new Response(await original).arrayBuffer())
  const type = req.header('content-type') ?? ''
  if (/form/i.test(type) && !('formData' in cache)) cacheForm(cache, bytes, type)
  return { bytes: new Uint8Array(bytes) }
}
