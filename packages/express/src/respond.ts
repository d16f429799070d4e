import { pipeline, Readable } from 'node:stream'
import type { ReadableStream as NodeWebStream } from 'node:stream/web'
import { err, type Rendered, type Responder, type ResponderOptions, type RespResult } from '@resp-result/core'
import { globalResponder, reportTooLate, responderOption, writeHeaders } from '@resp-result/core/adapter'
import { checkArgument, type Sendable } from '@resp-result/core/internal'
import type { NextFunction, Response } from 'express'
import { hasEnded, isAnswered, reopen } from './ending'
import { A_RESPONSE, Exchange, SCOPED_RESPONDER, type ScopedResponse } from './exchange'
import { formatted, isWrapped, throughJson } from './json'
import { run } from './run'
import { endWith, throughSend, toBuffer } from './text'

function sendWhole(res: Response, kind: Rendered['kind'], content: string | Uint8Array): void {
  if (isWrapped(res, 'send')) throughSend(res, content, kind)
  // `send` brings the ETag and 304, which an error must not have, and a default content-type, which a flag may remove.
  else if (kind === 'failure' || !res.hasHeader('content-type')) endWith(res, content)
  // As a Buffer, or Express adds a charset.
  else res.send(toBuffer(content))
}

function write(exchange: Exchange, rendered: Rendered): void {
  const { res } = exchange
  const { body, kind } = rendered
  res.statusCode = rendered.status
  writeHeaders(rendered, exchange)
  if (body === null) return void res.end()
  if (typeof body !== 'string' && 'getReader' in body) {
    // From Node 24 on, `pipeline` throws if the client has already left.
    if (res.destroyed) return void body.cancel()
    // Core has logged a failing source by the time the pipeline hears of it, and a client that left is no error.
    return void pipeline(Readable.fromWeb(body as NodeWebStream), res, () => {})
  }
  if (typeof body !== 'string' || kind === 'raw') sendWhole(res, kind, body)
  else if (isWrapped(res, 'json')) throughJson(res, body, kind, (text) => sendWhole(res, kind, text))
  else sendWhole(res, kind, formatted(body, exchange.settings))
}

/** Answers with a Result, unless something else already has. */
export function send(res: ScopedResponse, result: unknown, chosen: Responder | undefined): void {
  // Reading a member that `res` lacks is ten times as slow as this test.
  const scoped = Object.hasOwn(res, SCOPED_RESPONDER) ? res[SCOPED_RESPONDER] : undefined
  const responder = chosen ?? scoped ?? globalResponder()
  const exchange = new Exchange(res.req, res)
  if (isAnswered(res)) {
    reportTooLate(responder, result, exchange)
    if (!hasEnded(res)) exchange.closeUnfinished(result)
    return
  }
  const rendered = responder.render(result as RespResult<unknown>, exchange)
  if (!rendered.pending) write(exchange, rendered)
  rendered.pending
    ?.then((started) => (isAnswered(res) ? send(res, result, chosen) : write(exchange, started)))
    .catch((fault) => send(res, err(fault), chosen))
}

/**
 * Answers with a Result from inside a handler.
 *
 * @example
 * app.get('/users/:id', (req, res) => respond(res, users.find(req.params.id)))
 */
export function respond(res: Response, result: Sendable, options?: ResponderOptions): void {
  checkArgument('respond: the first argument', A_RESPONSE, res)
  const responder = responderOption('respond', options)
  // The caller may be error middleware.
  reopen(res)
  run(
    () => result,
    (settled) => send(res, settled, responder),
    res.req.next as NextFunction,
  )
}
