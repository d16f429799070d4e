import { type ResolvedConfig, type RespConfig, resolveConfig } from '../config/config'
import type { RequestContext } from '../http/request-context'
import { render } from '../render/render'
import type { RenderContext, Rendered } from '../render/rendered'
import type { Renderable } from '../type-tools/handler-return'
import type { Exact, Later } from '../type-tools/inference'

/** Turns Results into responses, by one configuration. */
export interface Responder<Config extends RespConfig = RespConfig> {
  readonly config: ResolvedConfig
  /** The status, headers and body for a Result. Never throws: whatever fails is logged and gives `Internal`. */
  render(result: Renderable, context?: RenderContext): Rendered
  /** A Fetch Response for a Result, for any framework without an adapter. */
  toResponse(result: Renderable, request?: Request | RequestContext): Response
  /** Exists in the types only. */
  readonly '~config'?: Config
}

const contextOf = (request: Request): RequestContext => ({
  method: request.method,
  path: new URL(request.url).pathname,
  header: (name) => request.headers.get(name) ?? undefined,
})

/** The responder for a configuration that has been checked. */
export const responderFor = (config: ResolvedConfig): Responder => ({
  config,
  render: (result, context) => render(config, result, context),
  toResponse(result, request) {
    const { body, status, headers } = render(config, result, request && 'url' in request ? contextOf(request) : request)
    return new Response(body as BodyInit | null, { status, headers })
  },
})

/**
 * A responder that is independent of the global one. Pass it to an adapter as `{ responder }`.
 *
 * @example
 * const v2 = createResponder({ shape: problemDetails() })
 * app.get('/v2/users/:id', handle(getUser, { responder: v2 }))
 */
export function createResponder<const Config extends RespConfig>(
  config: Exact<Config, RespConfig>,
): Responder<Later<Config>>
/** A responder with the default configuration, independent of the global one. */
export function createResponder(): Responder<Record<never, never>>
export function createResponder(options: RespConfig = {}): Responder {
  return responderFor(resolveConfig(options))
}
