/** True of the headers that describe one particular body, and are wrong for any other. */
export const describesBody = (name: string): boolean =>
  /^(content-(type|length|encoding|language|range|disposition|location|digest)|transfer-encoding|etag|last-modified)$/.test(
    name,
  )

/** True of the headers that belong to one connection, and are never passed on. */
export const isHopByHop = (name: string): boolean =>
  /^((proxy-)?connection|keep-alive|te|trailer|transfer-encoding|upgrade)$/.test(name)

/** True of a header that lets a cache reuse the response. One that only restricts caching is not. */
export const allowsCaching = (name: string, value: string): boolean =>
  name === 'expires' ||
  (/(cache|surrogate)-control$/.test(name) && /max-?age|public|immutable/i.test(value) && !/no-store/i.test(value))

/** The media type of a Content-Type value, in lower case and without parameters. */
export const mediaType = (contentType: string | null | undefined): string =>
  (contentType ?? '').replace(/;.*/s, '').trim().toLowerCase()
