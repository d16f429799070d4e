import { createServer } from 'node:http'
import { err, ok } from '@resp-result/core'
import { errorHandler, handle, notFound, respResult } from '@resp-result/express'
import express, { type ErrorRequestHandler, type RequestHandler } from 'express'
import createError from 'http-errors'
import { failureBody, loadNothing, loadUser, messageFor, NotFound, successBody, userOf } from '../data'
import type { BuildServer, Scenario } from './scenario'

const ownErrorHandler: ErrorRequestHandler = (error, _req, res, _next) => {
  res.status(error.status).set('extra-error', 'NotFound').json(failureBody('NotFound', error.message))
}

export const build: BuildServer = (scenario, custom) => {
  const own: RequestHandler<{ id: string }> = (req, res) => void res.json(successBody(userOf(Number(req.params.id))))
  const handlers: Partial<Record<Scenario, RequestHandler<{ id: string }>>> = {
    'own-sync': own,
    'own-async': async (req, res) => void res.json(successBody(await loadUser(Number(req.params.id)))),
    async 'own-404'(req) {
      await loadNothing()
      throw createError(404, messageFor(req.params.id))
    },
    async 'own-404-unthrown'(req, res) {
      await loadNothing()
      res
        .status(404)
        .set('extra-error', 'NotFound')
        .json(failureBody('NotFound', messageFor(req.params.id)))
    },
    'wrapped-sync': handle((req) => ok(userOf(Number(req.params.id)))),
    'wrapped-async': handle(async (req) => ok(await loadUser(Number(req.params.id)))),
    'wrapped-404': handle(async (req) => (await loadNothing()) ?? err(NotFound(req.params.id))),
    'unwrapped-404': async (req) => (await loadNothing()) ?? err(NotFound(req.params.id)),
    'unwrapped-async': async (req) => ok(await loadUser(Number(req.params.id))),
    'adapted-no-result': own,
    custom: (req) => custom(req.params.id),
  }
  const app = /^(own|wrapped)/.test(scenario) ? express() : respResult(express())
  // The adapter gives an error no ETag, so the rival must not have to compute one.
  if (scenario.includes('404')) app.disable('etag')
  if (scenario === 'custom') app.use(express.json())
  app.all('/users/:id', handlers[scenario] as RequestHandler)
  if (scenario.startsWith('own')) app.use(ownErrorHandler)
  else app.use(notFound(), errorHandler())
  return createServer(app)
}
