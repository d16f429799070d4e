/** True of the headers that describe one particular body, and are wrong for any other. */
export const describesBody = (name: string): boolean =>
  /^(content-(type|length|encoding|language|range|disposition|location|digest)|transfer-encoding|etag|last-modified)$/.test(
    name,
  )

/** True of the headers that belong to one connection, and are never passed on. */
export const isHopByHop = (name: string): boolean =>
  /^((proxy-)?connection|keep-alive|te|trailer|transfer-encoding|upgrade)$/.test(name)

/**
 * True of a header that describes a body other than the error's. Some speak of the resource instead: Content-Range
 * gives its size on a 416, and the validators give its current version on a 304 or 412.
 */
export const isWrongForError = (name: string, status: number | undefined): boolean =>
  describesBody(name) &&
  !(status === 416 && name === 'content-range') &&
  !((status === 304 || status === 412) && /^(etag|last-modified)$/.test(name))

// A quoted argument may hold commas, as in `private="set-cookie, x-user"`.
const DIRECTIVE = /(?:"[^"]*"|[^,])+/g
const ALLOWS_CACHING = /^(public|immutable)$|^([\w-]*max-?age|stale-[\w-]+) *=(?! *"?0+"?$)/i

/** A header's value without what lets a cache reuse the response. It is empty if nothing is left. */
export function withoutCaching(name: string, value: string): string {
  if (name === 'expires') return Date.parse(value) > Date.now() ? '' : value
  if (!/(cache|surrogate|edge)-control$/.test(name)) return value
  const directives = (value.match(DIRECTIVE) ?? []).map((directive) => directive.trim())
  const kept = directives.filter((directive) => !ALLOWS_CACHING.test(directive))
  return kept.length < directives.length ? kept.join(', ') : value
}

/** The media type of a Content-Type value, in lower case and without parameters. */
export const mediaType = (contentType: string | null | undefined): string =>
  (contentType ?? '').replace(/;.*/s, '').trim().toLowerCase()
