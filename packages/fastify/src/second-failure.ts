import { validateHeaderName, validateHeaderValue } from 'node:http'
import { err, HttpError, type Responder } from '@resp-result/core'
import { writeHeaders } from '@resp-result/core/adapter'
import { Exchange } from './exchange'
import { type Reply, responderFor } from './reply-state'

// When the answer of an error handler fails too, Fastify goes to the parent's handler, and in the end to its own, which
// sends the error's message. What is here keeps that from happening.

type Headers = ReturnType<Reply['getHeaders']>

/** Fastify checks no header until it writes them all, so one that has failed the answer would fail the error too. */
export function dropUnsendableHeaders(reply: Reply): void {
  for (const [name, value] of Object.entries(reply.getHeaders())) {
    try {
      validateHeaderName(name)
      validateHeaderValue(name, value as string)
    } catch {
      reply.removeHeader(name)
      // Node has kept the reason phrase of the failed attempt. HTTP/2 has none.
      if (reply.request.raw.httpVersionMajor === 1) reply.raw.statusMessage = ''
    }
  }
}

/** Answers `Internal` on the raw response, where no hook can fail it again. */
function answerPastHooks(reply: Reply, cause: unknown, headers: Headers, chosen: Responder | undefined): void {
  const exchange = new Exchange(reply)
  const rendered = responderFor(reply, chosen).render(err(HttpError.Internal(cause)), exchange)
  try {
    // Restore the headers from before the failure, since Fastify's handler has added those of the error.
    for (const name of exchange.headerNames()) exchange.removeHeader(name)
    reply.headers(headers)
    writeHeaders(rendered, exchange)
    const body = (rendered.body as string | null) ?? ''
    reply.header('content-length', Buffer.byteLength(body))
    dropUnsendableHeaders(reply)
    reply.raw.writeHead(rendered.status, reply.getHeaders() as never).end(body)
  } catch {
    exchange.cut()
  }
}

/** Lets the next `reply.send` through, and answers `Internal` in place of the handler that would follow its failure. */
export function prepareForSecondFailure(reply: Reply, responder: Responder | undefined): void {
  const { send } = reply
  const headers = reply.getHeaders()
  let answered = false
  reply.send = (payload) => {
    // Fastify deletes the content-type before it calls an error handler.
    const failed = answered && !reply.sent && (payload instanceof Error || !reply.hasHeader('content-type'))
    answered = true
    if (!failed) return send.call(reply, payload)
    answerPastHooks(reply, payload, headers, responder)
    return reply
  }
}
