import { decoderFor } from '@resp-result/core/internal'

/** UTF-8 without a TextDecoder. Throws for invalid bytes. */
function fromUtf8(bytes: Uint8Array): string {
  let escaped = ''
  for (const byte of bytes)
    escaped += byte < 0x80 && byte !== 0x25 ? String.fromCharCode(byte) : `%${byte.toString(16)}`
  return decodeURIComponent(escaped).replace(/^\ufeff/, '')
}

/** The text of a body, in its charset. Throws for bytes that are not valid in it. */
export function textOf(bytes: Uint8Array, contentType: string): string {
  try {
    // As a stream, so that a body which was cut inside a character still reads as cut.
    return decoderFor(bytes, contentType).decode(bytes, { stream: true })
  } catch {
    // React Native has no TextDecoder, or a polyfill that refuses these options.
    return fromUtf8(bytes)
  }
}
