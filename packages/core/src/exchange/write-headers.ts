import type { ExtraFlags } from '../flags/extra-flags'
import { allowsCaching, describesBody } from '../http/header-kinds'
import { enveloped, withHeaderFlags } from '../render/assemble'
import type { Rendered } from '../render/rendered'

/** The headers of the framework's response, with what earlier code put there. Names are in lower case. */
export interface HeaderStore {
  headerNames(): readonly string[]
  /** Undefined or null if the header is not set. */
  getHeader(name: string): unknown
  appendHeader(name: string, value: string): void
  removeHeader(name: string): void
}

/** Merges a rendered response's headers into those that middleware and the handler have set. */
export function writeHeaders(rendered: Pick<Rendered, 'kind' | 'headers' | 'replaces'>, store: HeaderStore): void {
  const has = (name: string): boolean => (store.getHeader(name) ?? null) !== null
  if (rendered.kind === 'failure') {
    // What was prepared for the success does not describe the error, and must not get it cached.
    for (const name of store.headerNames()) {
      if (describesBody(name) || allowsCaching(name, String(store.getHeader(name)))) store.removeHeader(name)
    }
  }
  for (const name of rendered.replaces) if (has(name)) store.removeHeader(name)
  for (const [name, value] of rendered.headers) {
    // A content-type that was not replaced is only a default, as for a stream of unknown type.
    if (name !== 'content-type' || !has(name)) store.appendHeader(name, value)
  }
}

/** Applies only the header changes of `flags`, to a response that something else will finish. */
export const writeFlags = (flags: ExtraFlags, store: HeaderStore): void =>
  writeHeaders(withHeaderFlags({ ...enveloped('raw', 200, null, ''), replaces: [] }, flags), store)
