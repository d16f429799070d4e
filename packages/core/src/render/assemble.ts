import type { ExtraFlags } from '../flags/extra-flags'
import type { Rendered } from './rendered'

/** What an enveloped body always decides for itself. */
export const TYPE_AND_LENGTH: readonly string[] = ['content-type', 'content-length']

/** Applies the header changes of `flags`: removals first, then inserts and appends in order. */
export function withHeaderFlags(rendered: Rendered, flags: ExtraFlags, streamed = false): Rendered {
  let headers = rendered.headers.filter(([name]) => !flags.removed.includes(name))
  const replaces = [...rendered.replaces, ...flags.removed]
  for (const [name, value, append] of flags.headers) {
    // Framing is the server's. A length that is given and wrong would hang the client, so only a stream may have one.
    if (name === 'transfer-encoding' || (name === 'content-length' && !streamed)) continue
    if (!append) {
      headers = headers.filter((header) => header[0] !== name)
      replaces.push(name)
    }
    headers.push([name, value])
  }
  return { ...rendered, headers, replaces }
}

/** A response with a body in the configured shape, or with none. */
export const enveloped = (kind: Rendered['kind'], status: number, body: string | null, type: string): Rendered => ({
  status,
  headers: body === null ? [] : [['content-type', type]],
  body,
  kind,
  replaces: TYPE_AND_LENGTH,
})
