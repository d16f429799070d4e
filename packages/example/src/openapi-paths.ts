import type { RouteConfig } from '@asteasolutions/zod-to-openapi'
import type { Responder } from '@resp-result/core'
import { NewBook } from './catalogue'
import { ANSWERS, apiOf, BookId, NOT_MODIFIED } from './operations'

/** The operations as zod-to-openapi takes them. Express uses it directly, and Hono through @hono/zod-openapi. */
export function openApiPaths(responder: Responder): RouteConfig[] {
  const { responses } = apiOf(responder)
  const body = { required: true, content: { 'application/json': { schema: NewBook } } }
  const request = { params: BookId }
  return [
    { method: 'post', path: '/books', request: { body }, responses: responses(ANSWERS.add) },
    { method: 'get', path: '/books/{id}', request, responses: { ...responses(ANSWERS.find), 304: NOT_MODIFIED } },
    { method: 'delete', path: '/books/{id}', request, responses: responses(ANSWERS.remove) },
    { method: 'get', path: '/books/{id}/price', request, responses: responses(ANSWERS.price) },
  ]
}
