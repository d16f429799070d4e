import { errorHandler } from '@resp-result/hono'
import { type ErrorHandler, Hono } from 'hono'
import { HTTPException } from 'hono/http-exception'
import { jwt } from 'hono/jwt'
import type { ContentfulStatusCode } from 'hono/utils/http-status'
import { AppError, throwers } from './throwers'

const handlers: Record<string, ErrorHandler | undefined> = {
  none: undefined,
  library: errorHandler(),
  usual(error, c) {
    if (error instanceof HTTPException) return error.getResponse()
    if (error instanceof AppError) return c.json({ code: error.code ?? null }, error.statusCode as ContentfulStatusCode)
    return c.text('Sorry', 500)
  },
  loose(error, _c) {
    const status = 'status' in error && typeof error.status === 'number' ? error.status : 500
    return Response.json({ message: error.message }, { status })
  },
}

export const app = new Hono()
for (const [name, handler] of Object.entries(handlers)) {
  const inner = new Hono()
  if (handler) inner.onError(handler)
  for (const [kind, run] of Object.entries(throwers))
    inner.get(`/${kind}`, async (c) => {
      await run()
      return c.json({ done: true })
    })
  if (name === 'library' || name === 'loose')
    inner.get('/jwt', jwt({ secret: 'test', alg: 'HS256' }), (c) => c.json({ done: true }))
  app.route(`/${name}`, inner)
}
