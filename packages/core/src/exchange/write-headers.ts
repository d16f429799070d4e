import type { ExtraFlags } from '../flags/extra-flags'
import { allowsCaching, describesBody } from '../http/header-kinds'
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

/** Merges a rendered response's headers into those that middleware and the handler have set. */
export function writeHeaders(
  { kind, headers, replaces }: Pick<Rendered, 'kind' | 'headers' | 'replaces'>,
  store: HeaderStore,
): void {
  if (kind === 'failure') {
    // What was prepared for the success does not describe the error, and must not get it cached.
    for (const name of store.headerNames()) {
      if (name === TYPE) continue
      if (describesBody(name) || allowsCaching(name, String(store.getHeader(name)))) store.removeHeader(name)
    }
  }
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
  // One that replaces nothing is only a default, as for a stream of unknown type.
  if (type !== undefined && (replacesType || !has(store, TYPE))) store.setContentType(type)
  else if (replacesType) store.removeHeader(TYPE)
}

/** Applies only the header changes of `flags`, to a response that something else will finish. */
export const writeFlags = (flags: ExtraFlags, store: HeaderStore): void =>
  writeHeaders(withHeaderFlags({ ...enveloped('raw', 200, null, ''), replaces: [] }, flags), store)
