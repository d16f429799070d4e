/**
 * A decoder for a body that throws on bytes it cannot read, where the default would put U+FFFD. Throws for an unknown
 * charset. A byte-order mark counts for more than the header, which tools on Windows often leave at its default.
 */
export const decoderFor = ([a, b]: Uint8Array, contentType: string): InstanceType<typeof TextDecoder> =>
  new TextDecoder(
    a === 0xff && b === 0xfe
      ? 'utf-16le'
      : a === 0xfe && b === 0xff
        ? 'utf-16be'
        : a === 0xef && b === 0xbb
          ? undefined // UTF-8
          : /;\s*charset="?([^\s";]+)/i.exec(contentType)?.[1],
    { fatal: true },
  )
