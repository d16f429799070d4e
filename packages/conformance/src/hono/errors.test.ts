import { runInNewContext } from 'node:vm'
import { created, err, HttpError, ok } from '@resp-result/core'
import { errorHandler, guard, handle, respond } from '@resp-result/hono'
import { describe, expect, it } from 'vitest'
import { INTERNAL } from '../harness/bodies'
import { recording } from '../harness/recording'
import { HONO } from '../harness/versions'

describe.each(HONO)('hono $label', ({ Hono }) => {
  const foreign = runInNewContext('new Error("secret")')
  const throwForeign = () => {
    throw foreign
  }

  it.each([
    ['handle', handle(throwForeign)],
    ['an async handle', handle(async () => throwForeign())],
    ['guard', guard(throwForeign)],
    ['respond', (c) => respond(c, Promise.reject(foreign))],
  ])('answers an error of another realm from %s, and logs it as the cause', async (_, handler) => {
    const { options, errors } = recording()
    const res = await new Hono().get('/', handler).onError(errorHandler(options)).request('/')
    expect([res.status, await res.text()]).toEqual([500, INTERNAL])
    expect(errors[0].error.cause).toBe(foreign)
  })

  async function failAfter(handler, thrown) {
    const { options } = recording()
    const app = new Hono().onError(errorHandler(options))
    app.use(async (c, next) => {
      c.header('set-cookie', 'a=1')
      await next()
      throw thrown
    })
    return app.get('/', handle(handler, options)).request('/')
  }

  it.each([
    ['a created', () => created(1, '/users/1')],
    ['a redirect', (c) => c.redirect('/login')],
    ['an Err', () => err(HttpError.NotFound())],
    ['a status set on the context', (c) => c.status(404) ?? ok()],
  ])('leaves nothing of %s on the error that replaces it', async (_, handler) => {
    for (const [thrown, status, code] of [
      [new Error('secret'), 500, 'Internal'],
      [HttpError.Forbidden(), 403, 'Forbidden'],
    ]) {
      const res = await failAfter(handler, thrown)
      const headers = ['location', 'extra-error', 'set-cookie'].map((name) => res.headers.get(name))
      expect([res.status, ...headers]).toEqual([status, null, code, 'a=1'])
    }
  })
})
