import { isObject } from '@resp-result/core/internal'

// Hosts pass route parameters beside the Request, and `extract` may be given the Request alone.
const holders = /* @__PURE__ */ new WeakMap<Request, object>()

const hasParams = (value: unknown): value is { params: unknown } => isObject(value) && 'params' in value

/** Notes which of a handler's arguments has the route's parameters, without reading them. */
export function rememberParams(request: Request, [first, second]: readonly unknown[]): void {
  const holder = hasParams(first) ? first : second
  if (hasParams(holder)) holders.set(request, holder)
}

/** The route's parameters, or a promise of them. */
export function paramsOf(source: unknown, request: Request): unknown {
  const holder = hasParams(source) ? source : holders.get(request)
  return (hasParams(holder) && holder.params) || {}
}
