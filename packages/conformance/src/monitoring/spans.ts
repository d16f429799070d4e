import { SpanKind, SpanStatusCode, trace } from '@opentelemetry/api'
import { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-node'
import { err, HttpError, ok, setConfig } from '@resp-result/core'
import { recordOnSpan } from '@resp-result/core/otel'
import { expect, it } from 'vitest'

const exporter = new InMemorySpanExporter()
new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }).register()
setConfig({ onError() {}, onResponse: recordOnSpan() })

/** Runs `next` inside a span of the app's own. */
export const inOwnSpan = (next) =>
  trace.getTracer('app').startActiveSpan('own', async (span) => {
    try {
      return await next()
    } finally {
      span.end()
    }
  })

const CASES = [
  ['a success', '/', () => ok(1), 200, undefined],
  ['a returned 404', '/', async () => err(HttpError.NotFound()), 404, 'NotFound'],
  ['a thrown 404', '/', () => Promise.reject(HttpError.NotFound()), 404, 'NotFound'],
  ['an unknown route', '/nowhere', () => ok(1), 404, 'RouteNotFound'],
  ['a returned 500', '/', async () => err(HttpError.Internal(new Error('db down'))), 500, 'Internal'],
  ['a thrown error', '/', () => Promise.reject(new Error('db down')), 500, 'Internal'],
  ["a 500 from a handler's own span", '/', () => inOwnSpan(() => err(new Error('db down'))), 500, 'Internal'],
]

/** Tests that each outcome is on a server span, and on no other. `alongside` names a tracer that must have run. */
export function itRecordsOnTheServerSpan(serve, alongside) {
  it.each(CASES)('records %s', async (name, path, handler, status, code) => {
    const url = await serve(handler)
    exporter.reset()
    await (await fetch(url + path)).text()
    const recorded = () => exporter.getFinishedSpans().filter((span) => span.attributes['resp_result.outcome'])
    await expect.poll(recorded, { interval: 2 }).toHaveLength(1)
    const [span] = recorded()
    expect(span.kind).toBe(SpanKind.SERVER)
    expect(span.attributes['http.response.status_code']).toBe(status)
    expect(span.attributes['resp_result.error.code']).toBe(code)
    // Two of the instrumentations fail their span for whatever is thrown.
    if (name !== 'a thrown 404') expect(span.status.code).toBe(SpanStatusCode[status === 500 ? 'ERROR' : 'UNSET'])
    if (status === 500) expect(span.events[0].attributes['exception.message']).toBe('db down')
    expect(exporter.getFinishedSpans().map((each) => each.instrumentationScope.name)).toContain(alongside)
  })
}
