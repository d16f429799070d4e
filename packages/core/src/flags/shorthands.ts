import type { Ok } from 'neverthrow'
import { refuse } from '../util/options'
import { ExtraFlag, type ExtraFlags } from './extra-flags'
import { type Flagged, type FlagWrap, flagOk } from './flag-wrap'

type Bodiless<Status extends number> = Ok<FlagWrap<null, ExtraFlags<Status, true>>, never>
type RedirectStatus = 300 | 301 | 302 | 303 | 307 | 308

const optional = (name: string, value: string | undefined): ExtraFlags<undefined, false>[] =>
  value === undefined ? [] : [ExtraFlag.insertHeader(name, value)]

// A space is legal in a header but not in a URL.
const urlText = (url: string | URL): string =>
  typeof url === 'string' || url instanceof URL
    ? String(url).replaceAll(' ', '%20')
    : refuse('A location', 'a string or a URL', url)

/** 201 with `value`, and a Location header if one is given. */
export const created = <T>(value: T, location?: string | URL): Ok<Flagged<T, ExtraFlags<201, false>>, never> =>
  flagOk(value, ExtraFlag.status(201).add(optional('location', location === undefined ? location : urlText(location))))

/** 204, with no body. */
export const noContent = (): Bodiless<204> => flagOk(null, [ExtraFlag.status(204), ExtraFlag.emptyBody()])

/** 304, with no body. `etag` is sent as given, so include its quotes. */
export const notModified = (etag?: string): Bodiless<304> =>
  flagOk(null, ExtraFlag.status(304).add(optional('etag', etag), ExtraFlag.emptyBody()))

/** A redirect with no body: 302 unless told otherwise. Non-ASCII text and spaces in `url` are percent-encoded. */
export function redirect<Status extends RedirectStatus = 302>(url: string | URL, status?: Status): Bodiless<Status> {
  const code: number = status ?? 302
  if (![300, 301, 302, 303, 307, 308].includes(code)) refuse('redirect: status', '300–303, 307 or 308', code)
  const flags = [ExtraFlag.status(code), ExtraFlag.emptyBody(), ExtraFlag.insertHeader('location', urlText(url))]
  return flagOk(null, flags) as Bodiless<Status>
}
