import type { ExtraFlags } from '../flags/extra-flags'
import { isWrongForError, withoutCaching } from '../http/header-kinds'
import { enveloped, withHeaderFlags } from '../render/assemble'
import type { Rendered } from '../render/rendered'

/**
 * The headers of the framework's response, with what earlier code put there. Names are in lower case. What is read
 * need not show the changes made through the store.
 */
export interface HeaderStore {
  headerNames(): readonly string[]
  /** Undefined or null if the header is not set. */
  getHeader(name: string): unknown
  /** Replaces the content-type. It must not add a charset. */
  setContentType(value: string): void
  appendHeader(name: string, value: string): void
  removeHeader(name: string): void
}

const TYPE = 'content-type'

const has = (store: HeaderStore, name: string): boolean => (store.getHeader(name) ?? null) !== null

/** What was prepared for the success does not describe the error, and must not get it cached. */
function clearForError(store: HeaderStore, status = 0): void {
  for (const name of store.headerNames()) {
    if (name === TYPE) continue
    const value = String(store.getHeader(name))
    // A 409 or a 401 may point somewhere on purpose. On a server fault, Location is left from an answer that failed.
    if (isWrongForError(name, status) || (name === 'location' && status >= 500)) {
      store.removeHeader(name)
      continue
    }
    // A 304 renews the success that a cache holds.
    const kept = status === 304 ? value : withoutCaching(name, value)
    if (kept === value) continue
    store.removeHeader(name)
    if (kept) store.appendHeader(name, kept)
  }
}

/** Merges a rendered response's headers into those that middleware and the handler have set. */
export function writeHeaders(
  { kind, headers, replaces, status }: Pick<Rendered, 'kind' | 'headers' | 'replaces'> & { readonly status?: number },
  store: HeaderStore,
): void {
  if (kind === 'failure') clearForError(store, status)
  // The content-type is overwritten where it can be, since removing a header is slow on every framework.
  let replacesType = false
  for (const name of replaces) {
    if (name === TYPE) replacesType = true
    else if (has(store, name)) store.removeHeader(name)
  }
  let type: string | undefined
  for (const [name, value] of headers) {
    if (name === TYPE) type = value
    else store.appendHeader(name, value)
  }
  // A stream of unknown type comes with application/octet-stream, which must not overwrite a type that the app has set.
  if (type !== undefined && (replacesType || !has(store, TYPE))) store.setContentType(type)
  else if (replacesType) store.removeHeader(TYPE)
}

/** Applies only the header changes of `flags`, to a response that something else will finish. */
export const writeFlags = (flags: ExtraFlags, store: HeaderStore): void =>
  writeHeaders(withHeaderFlags({ ...enveloped('raw', 200, null, ''), replaces: [] }, flags), store)
