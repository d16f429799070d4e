import { ok } from '@resp-result/core'
import { errorHandler, handle } from '@resp-result/hono'
import { Hono } from 'hono'

export const app = new Hono()
app.onError(errorHandler())

app.post(
  '/generic',
  handle(async (c) => {
    const { limit } = c.req.query() as { limit?: string }
    return ok((await c.req.json<{ title: string }>()).title.slice(0, Number(limit)))
  }),
)
app.post(
  '/cast',
  handle(async (c) => {
    const { title } = (await c.req.json()) as { title: string }
    return ok(title)
  }),
)
app.post(
  '/text',
  handle(async (c) => ok((JSON.parse(await c.req.text()) as { title: string }).title)),
)
