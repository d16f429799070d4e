import { malformedBody } from './rejection'

export type Decoder = InstanceType<typeof TextDecoder>

/** Throws a rejection for bytes that are not valid. */
export function decodeText(bytes: Uint8Array, decoder: Decoder): string {
  try {
    // Unless it streams, Node 20 reads the € and the quotation marks of windows-1252 as control characters.
    return decoder.decode(bytes, { stream: decoder.encoding !== 'utf-8' }) + decoder.decode()
  } catch (fault) {
    throw malformedBody(`Bytes are not valid ${decoder.encoding}`, fault)
  }
}
