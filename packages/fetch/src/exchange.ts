import type { RenderContext } from '@resp-result/core/adapter'
import { isObject, onClientLeft, type Rule } from '@resp-result/core/internal'

/** The first argument of a host's handler: a Request, or an event that has one. */
export type RequestOrEvent = Request | { readonly request: Request }

/** The Request in that argument. It is known by a member that is looked for and not read, which Next.js would notice. */
export function requestOf(source: unknown): Request | undefined {
  if (!isObject(source)) return undefined
  const request = 'bodyUsed' in source ? source : source.request
  return isObject(request) && 'bodyUsed' in request ? (request as unknown as Request) : undefined
}

export const A_REQUEST: Rule = ['a Request, or an event with a `request`', (source) => !!requestOf(source)]

/**
 * With `dynamic` set to 'force-static' or 'error', Next.js passes a proxy through which these getters throw on Node 24.
 * Such a route is rendered for a GET, and for no client that could leave.
 */
function readable<Name extends 'method' | 'signal'>(request: Request, name: Name): Request[Name] | undefined {
  try {
    return request[name]
  } catch {
    return undefined
  }
}

/** A Request, as core sees it. Nothing is read until core asks, because a read makes a Next.js route dynamic. */
export class Exchange implements RenderContext {
  /** What the host threw when a header was read. Core would take it for a fault of the shape or hook that asked. */
  interruption: unknown

  constructor(readonly request: Request & { readonly nextUrl?: { basePath: string; pathname: string } }) {}

  get method(): string {
    return readable(this.request, 'method') ?? 'GET'
  }

  // Every hook and log line gets the path. Next.js lets a static route read it from `nextUrl`, but not from `url`.
  get path(): string {
    const { nextUrl } = this.request
    return nextUrl ? nextUrl.basePath + nextUrl.pathname : new URL(this.request.url).pathname
  }

  header(name: string): string | undefined {
    let headers: Headers | undefined
    try {
      headers = this.request.headers
    } catch (thrown) {
      this.interruption = thrown
    }
    return headers?.get(name) ?? undefined
  }

  onClose(listener: () => void): void {
    if (readable(this.request, 'signal')) onClientLeft(this.request, listener)
  }
}
