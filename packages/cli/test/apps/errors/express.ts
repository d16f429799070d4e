import Boom from '@hapi/boom'
import { err, HttpError } from '@resp-result/core'
import { errorHandler, respond } from '@resp-result/express'
import express, { type ErrorRequestHandler } from 'express'
import createError from 'http-errors'
import { ZodError } from 'zod'
import { AppError, throwers } from './throwers'

const STATUSES: Record<string, number> = { MISSING: 404, TAKEN: 409 }

const handlers: Record<string, ErrorRequestHandler[]> = {
  none: [],
  library: [errorHandler()],
  short: [
    (error, _req, res, next) => {
      if (res.headersSent) return next(error)
      res.status(error.statusCode || error.status || 500).json({ message: error.message, code: error.code })
    },
  ],
  classes: [
    (error: Error, _req, res, _next) => {
      if (error instanceof AppError) res.status(error.statusCode).json({ status: error.status, name: error.name })
      else if (error instanceof ZodError) res.status(400).json({ issues: error.issues.length })
      else if (Boom.isBoom(error)) res.status(error.output.statusCode).json(error.output.payload)
      else if (createError.isHttpError(error)) res.status(error.status).send(error.message)
      else res.sendStatus(500)
    },
  ],
  variables: [
    (error, _req, res, _next) => {
      error.statusCode ??= 500
      let copy = { ...error, message: error.message }
      if (error.name === 'CastError') copy = new AppError('No such id', 400)
      let body: object = { error: 'Something went wrong' }
      if (copy.isOperational) body = { status: copy.status, error: copy.message }
      res.status(copy.isOperational ? copy.statusCode : 500).json(body)
    },
  ],
  chained: [
    (error, _req, _res, next) => next(error instanceof AppError ? error : new AppError(error.message, 502)),
    ({ statusCode, message, stack }, _req, res, _next) => {
      res.status(statusCode).send({ statusCode, message, ...(process.env.DEBUG && { stack }) })
    },
  ],
  switched: [
    (error, _req, res, next) => {
      switch (error.code) {
        case 'MISSING':
        case 'TAKEN':
          return void res.status(STATUSES[error.code]).json({ code: error.code })
        default:
          return error.statusCode === 423 ? respond(res, err(HttpError.Conflict())) : next(error)
      }
    },
    errorHandler(),
  ],
}

export const app = express()
for (const [name, chain] of Object.entries(handlers)) {
  const router = express.Router()
  for (const [kind, run] of Object.entries(throwers))
    router.get(`/${kind}`, async (_req, res) => {
      await run()
      res.json({ done: true })
    })
  router.post('/body', express.json(), (_req, res) => void res.json({ done: true }))
  app.use(`/${name}`, router, ...chain)
}
