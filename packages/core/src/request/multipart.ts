import { isString } from '../util/values'
import { groupPairs } from './group-pairs'
import { malformedBody, refuseBody } from './rejection'

/** Tests each part as a line of its names, and then its text. */
const holds = (pairs: FormData, trace: RegExp): boolean =>
  [...pairs].some(([name, value]) => trace.test(`${name}${(value as File).name}\n${value}`))

/** Reads a multipart form. The runtime takes all of its text for UTF-8, so what it has garbled is refused. */
export async function parseMultipart(body: Uint8Array | string, contentType: string): Promise<unknown> {
  const read = (body: Uint8Array | string): Promise<FormData> =>
    new Response(body as BodyInit, { headers: { 'content-type': contentType } }).formData().catch((fault) => {
      throw refuseBody(/boundary/i.test(contentType) ? 'form' : 'boundary', fault)
    })
  const pairs = await read(body)
  // A client may mean U+FFFD. With its last byte changed, one that is still there stands for invalid bytes.
  if (
    holds(pairs, /\ufffd/) &&
    !isString(body) &&
    holds(await read(body.map((byte) => (byte === 0xbd ? 0xbc : byte))), /\ufffd/)
  )
    throw malformedBody('Bytes are not valid utf-8')
  // A name that .NET has encoded, or text in UTF-16.
  if (
    holds(pairs, /^.*=\?utf/) ||
    (holds(pairs, /\0/) && /charset="?utf-16/i.test(await new Response(body as BodyInit).text()))
  )
    throw refuseBody('charset')
  return groupPairs(pairs)
}
