import { context, SpanKind, SpanStatusCode, trace } from '@opentelemetry/api'
import { AsyncLocalStorageContextManager } from '@opentelemetry/context-async-hooks'
import { BasicTracerProvider, InMemorySpanExporter, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-base'
import { ExtraFlag, err, flagOk, HttpError, ok } from '@resp-result/core'
import { recordOnSpan } from '@resp-result/core/otel'
import { describe, expect, it, vi } from 'vitest'
import { targets } from './harness/targets'

context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable())

describe.each(targets)('$name', ({ ask, serve }) => {
  /** Runs one request inside a server span, as HTTP instrumentation does, and gives that span. */
  async function spanOf(handler, config) {
    const exporter = new InMemorySpanExporter()
    const provider = new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] })
    const app = await serve(handler, { config: { onResponse: recordOnSpan(), ...config } })
    const [listener] = app.server.listeners('request')
    app.server.removeAllListeners('request').on('request', (req, res) => {
      const span = provider.getTracer('test').startSpan('GET', { kind: SpanKind.SERVER })
      res.on('close', () => span.end())
      context.with(trace.setSpan(context.active(), span), () => listener(req, res))
    })
    await app.request()
    await expect.poll(() => exporter.getFinishedSpans()).toHaveLength(1)
    const [{ status, attributes, events }] = exporter.getFinishedSpans()
    return { code: status.code, attributes, exceptions: events.map((event) => event.attributes['exception.message']) }
  }

  it('leaves the span of a success unset', async () => {
    expect(await spanOf(async () => ok(1))).toEqual({
      code: SpanStatusCode.UNSET,
      attributes: { 'http.response.status_code': 200, 'resp_result.outcome': 'ok' },
      exceptions: [],
    })
  })

  it('does not fail the span for a 4xx', async () => {
    expect(await spanOf(() => err(HttpError.NotFound()))).toEqual({
      code: SpanStatusCode.UNSET,
      attributes: {
        'http.response.status_code': 404,
        'resp_result.outcome': 'err',
        'resp_result.error.code': 'NotFound',
      },
      exceptions: [],
    })
  })

  it.each([
    [undefined, 500],
    [200, 200],
  ])('fails it for a thrown error, with errorStatus %s', async (errorStatus, sent) => {
    expect(await spanOf(() => Promise.reject(new Error('db down')), { errorStatus })).toMatchObject({
      code: SpanStatusCode.ERROR,
      attributes: { 'http.response.status_code': sent, 'error.type': 'Internal' },
      exceptions: ['db down'],
    })
  })

  it.each([
    ['a plain error', () => err({ logMessage: 'down', httpCode: 503 }), ['down']],
    ['an Ok', () => flagOk(1, ExtraFlag.status(503)), []],
  ])('takes the status as error.type for %s with 503', async (_, handler, exceptions) => {
    expect(await spanOf(handler)).toMatchObject({
      code: SpanStatusCode.ERROR,
      attributes: { 'error.type': '503' },
      exceptions,
    })
  })

  it('does nothing without a span', async () => {
    const printed = vi.spyOn(console, 'error')
    expect((await ask(() => ok(1), { config: { onResponse: recordOnSpan() } })).status).toBe(200)
    expect(printed).not.toHaveBeenCalled()
    printed.mockRestore()
  })
})
