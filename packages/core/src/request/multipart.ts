import { isString } from '../util/values'
import { bodyDecoder, decodeText } from './decode-text'
import { groupPairs } from './group-pairs'
import { refuseBody } from './rejection'

/** Reads a multipart form. The runtime takes all of its text for UTF-8, so what it has garbled is refused. */
export async function parseMultipart(body: Uint8Array | string, contentType: string): Promise<unknown> {
  const pairs = [
    ...(await new Response(body as BodyInit, { headers: { 'content-type': contentType } }).formData().catch((fault) => {
      throw refuseBody(/boundary/i.test(contentType) ? 'form' : 'boundary', fault)
    })),
  ]
  // The traces of invalid bytes, of UTF-16, and of a name that .NET has encoded. A client may mean them, so the body decides.
  if (pairs.some(([name, value]) => /[\0\ufffd]|=\?utf/.test(name + ((value as File).name ?? value)))) {
    const text = isString(body) ? body : decodeText(body, bodyDecoder(body, ''))
    if (/charset="?utf-16|name="=\?utf/i.test(text)) throw refuseBody('charset')
  }
  return groupPairs(pairs)
}
