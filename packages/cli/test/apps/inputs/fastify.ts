import { ok } from '@resp-result/core'
import { respResult } from '@resp-result/fastify'
import Fastify from 'fastify'

export const app = Fastify()
await app.register(respResult)

app.post<{ Body: { title: string }; Querystring: { limit?: number } }>('/generic', async (request) =>
  ok(request.body.title.slice(0, request.query.limit)),
)
app.post('/cast', async (request) => ok((request.body as { title: string }).title))
