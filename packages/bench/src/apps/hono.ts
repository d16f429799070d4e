import { createServer } from 'node:http'
import { getRequestListener } from '@hono/node-server'
import { err, ok } from '@resp-result/core'
import { errorHandler, handle, notFound } from '@resp-result/hono'
import { type Context, type Env, type Handler, Hono } from 'hono'
import { HTTPException } from 'hono/http-exception'
import { failureBody, loadNothing, loadUser, messageFor, NotFound, successBody, userOf } from '../data'
import type { BuildServer, Scenario } from './scenario'

type Route = Context<Env, '/users/:id'>

export const build: BuildServer = (scenario, custom) => {
  const own = (c: Route): Response => c.json(successBody(userOf(Number(c.req.param('id')))))
  const handlers: Partial<Record<Scenario, Handler<Env, '/users/:id'>>> = {
    'own-sync': own,
    'own-async': async (c) => c.json(successBody(await loadUser(Number(c.req.param('id'))))),
    async 'own-404'(c) {
      await loadNothing()
      throw new HTTPException(404, { message: messageFor(c.req.param('id')) })
    },
    'own-404-unthrown': async (c) =>
      (await loadNothing()) ??
      c.json(failureBody('NotFound', messageFor(c.req.param('id'))), 404, { 'extra-error': 'NotFound' }),
    'wrapped-sync': handle((c: Route) => ok(userOf(Number(c.req.param('id'))))),
    'wrapped-async': handle(async (c: Route) => ok(await loadUser(Number(c.req.param('id'))))),
    'wrapped-404': handle(async (c: Route) => (await loadNothing()) ?? err(NotFound(c.req.param('id')))),
    'adapted-no-result': own,
    custom: handle(async (c: Route) => {
      if (c.req.method === 'POST') await c.req.json()
      return custom(c.req.param('id'))
    }),
  }
  const app = new Hono().all('/users/:id', handlers[scenario] as Handler)
  if (scenario.startsWith('own')) {
    app.onError((error, c) =>
      c.json(failureBody('NotFound', error.message), (error as HTTPException).status, { 'extra-error': 'NotFound' }),
    )
  } else {
    app.onError(errorHandler()).notFound(notFound())
  }
  return createServer(getRequestListener(app.fetch))
}
