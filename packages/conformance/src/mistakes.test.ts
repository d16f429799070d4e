import { createResponder, ExtraFlag, err, HttpError, jsend, ok, okOr, respTry, withFlags } from '@resp-result/core'
import * as forExpress from '@resp-result/express'
import * as forFastify from '@resp-result/fastify'
import * as forFetch from '@resp-result/fetch'
import * as forHono from '@resp-result/hono'
import Fastify from 'fastify'
import { Hono } from 'hono'
import { describe, expect, it } from 'vitest'
import { z } from 'zod'
import { INTERNAL } from './harness/bodies'
import { targets } from './harness/targets'

// What plain JavaScript lets a new user write. Each must say what to write instead.

const ADAPTERS = { express: forExpress, fastify: forFastify, hono: forHono, fetch: forFetch }

describe.each(targets.filter(({ oldest, http2 }) => !oldest && !http2))(
  '$name',
  ({ ask, framework, hasMiddleware }) => {
    const { extract, respond } = ADAPTERS[framework]

    it.each([
      ['an error that is not called', () => err(HttpError.NotFound), 'call it, as in HttpError.NotFound()'],
      ['an error without a logMessage', () => err({ httpCode: 404, message: 'No' }), 'make errors with defineErrors'],
      ['an Err inside an Err', () => err(err(HttpError.Gone())), 'return it as it is'],
      ['an error inside an Ok', () => ok(HttpError.Gone()), 'return it with err(), not ok()'],
      ['okOr without an error', () => okOr(null), 'must be an error, such as HttpError.NotFound()'],
      ['respTry of a promise', () => respTry(Promise.resolve()), 'as in respTry(() => load())'],
      ['flags on a bare value', () => withFlags({ id: 1 }, ExtraFlag.status(201)), 'must be a Result, made by ok()'],
      ['a schema without its part', (kit) => kit.extract(z.object({})), 'Pass it as { body: … }'],
      ['extract without the request', () => extract({ body: z.any() }), 'extract: the first argument must be'],
      ...(respond
        ? [['respond with the Result first', () => respond(ok(), {}), 'respond: the first argument must be']]
        : []),
    ])('logs the fix for %s', async (_, handler, fix) => {
      const res = await ask(handler)
      expect([res.text, res.errors[0].error.logMessage]).toEqual([INTERNAL, expect.stringContaining(fix)])
    })

    it.runIf(hasMiddleware)('does not tell a guard that returns false to wrap it in ok()', async () => {
      const { errors } = await ask(() => ok(), { check: () => false })
      expect(errors[0].error.logMessage).toContain('return ok() to go on, or err(error) to refuse')
    })
  },
)

it('says how to pass a shape or a responder', () => {
  expect(() => createResponder(jsend())).toThrow('Pass it as { shape: … }')
  expect(() => forHono.handle(ok, createResponder())).toThrow('Pass it as { responder: … }')
})

it("says to register Fastify's plugin, and to call errorHandler", async () => {
  await expect(forFastify.respResult(Fastify())).rejects.toThrow('await app.register(respResult)')
  const fail = () => Promise.reject(new Error('secret'))
  const { body } = await Fastify().setErrorHandler(forFastify.errorHandler).get('/', fail).inject('/')
  expect(JSON.parse(body).message).toBe('errorHandler makes a handler, so call it: errorHandler()')
  await expect(new Hono().onError(forHono.errorHandler).get('/', fail).request('/')).rejects.toThrow('call it')
})
