import { context, createContextKey, type Span, SpanKind, trace } from '@opentelemetry/api'
import { REQUEST_SPAN, type SpanHolder } from '../http/request-span'

// The HTTP instrumentation leaves its span under this key of @opentelemetry/core. Keys of one name are the same
// symbol, so that package need not be installed.
const RPC_METADATA = /* @__PURE__ */ createContextKey('OpenTelemetry SDK Context Key RPC_METADATA')

// The API has no way to ask for a span's kind, but the SDK's spans show it.
const isServer = (span: Span | undefined): boolean =>
  (span as { kind?: SpanKind } | undefined)?.kind === SpanKind.SERVER

/** The nearest server span of the request that is being answered. Where none can be found, the active span. */
export function serverSpan(request: object | undefined): Span | undefined {
  const current = context.active()
  const active = trace.getSpan(current)
  const ofFramework = (request as SpanHolder | undefined)?.[REQUEST_SPAN] as Span | undefined
  const rpc = current.getValue(RPC_METADATA) as { type?: string; span?: Span } | undefined
  const ofHttp = rpc?.type === 'http' ? rpc.span : undefined
  return [ofFramework, active].find(isServer) ?? ofHttp ?? ofFramework ?? active
}
