import { groupPairs } from '@resp-result/core/adapter'
import { bodyValue, readBytes, refuseBody, withinDepth } from '@resp-result/core/internal'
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
 * whatever was read first, which turns a form into multipart with a new boundary. Throws a rejection.
 */
export async function requestBody(c: AnyContext, limit = LIMIT): Promise<unknown> {
  const { req } = c
  const cache = req.bodyCache as Cache
  const original = cache.arrayBuffer ?? cache.blob ?? cache.text
  if (!original && (cache.formData || cache.json)) {
    let parsed: unknown
    try {
      parsed = cache.formData ? groupPairs(await cache.formData) : await cache.json
    } catch (fault) {
      throw refuseBody(cache.formData ? 'form' : 'json', fault)
    }
    return withinDepth(parsed)
  }
  if (!original) cache.arrayBuffer = endsWithin(c, limit) ? req.raw.arrayBuffer() : readBytes(req.raw, limit)
  const bytes = await (cache.arrayBuffer ?? new Response(await original).arrayBuffer())
  const type = req.header('content-type') ?? ''
  if (/form/i.test(type) && !('formData' in cache)) cacheForm(cache, bytes, type)
  const header = (name: string): string | undefined => req.header(name)
  // Bytes that were made from the text have neither the declared charset nor the declared length.
  if (!cache.arrayBuffer && !cache.blob) return bodyValue(await (cache.text as Promise<string>), header)
  // Node holds a body to its content-length, so there a shorter one is what middleware has put in its place.
  return bodyValue(new Uint8Array(bytes), header, !(c.env as { incoming?: unknown } | undefined)?.incoming)
}
