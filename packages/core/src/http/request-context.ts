import { isString } from '../util/values'

/** The request that is being answered. */
export interface RequestContext {
  readonly method: string
  /** Without the query string, and not decoded. */
  readonly path: string
  /** The id that the framework or its middleware has given the request, if any. */
  readonly id?: string | undefined
  /** A request header, by name in any case. */
  header(name: string): string | undefined
}

/** A plain copy for the app's functions, which holds nothing of the framework's request but these. */
export const requestContext = (context: Partial<RequestContext> = {}): RequestContext => ({
  method: context.method ?? '',
  path: context.path ?? '',
  id: context.id,
  header: (name) => context.header?.(name),
})

/** A request id as text. Some loggers count requests, and an app may use the same name for something else. */
export const toRequestId = (id: unknown): string | undefined =>
  isString(id) || typeof id === 'number' ? String(id) : undefined
