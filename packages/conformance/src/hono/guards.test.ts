import { createResponder, err, HttpError, jsend, ok } from '@resp-result/core'
import { errorHandler, guard } from '@resp-result/hono'
import { describe, expect, it, vi } from 'vitest'
import { failure } from '../harness/bodies'
import { recordingGlobally } from '../harness/recording'
import { HONO } from '../harness/versions'

const FORBIDDEN = failure('Forbidden', 'Forbidden')
const hasRole = (role, options) =>
  guard(async (c) => (c.req.header('authorization') === role ? ok() : err(HttpError.Forbidden())), options)

describe.each(HONO)('hono $label', async ({ Hono, load }) => {
  const { some, every, except } = await load('/combine')

  function serve(middleware, onError) {
    const { errors } = recordingGlobally()
    const handler = vi.fn((c) => c.text('in'))
    const app = new Hono().use(middleware).get('/', handler)
    if (onError) app.onError(onError)
    const textFor = async (role) => (await app.request('/', { headers: { authorization: role } })).text()
    return { errors, handler, textFor }
  }

  describe.each([
    ['errorHandler', errorHandler()],
    ["Hono's default error handler", undefined],
  ])('under %s', (_, onError) => {
    it('tries the next guard in some(), and refuses once if none passes', async () => {
      const { textFor, errors } = serve(some(hasRole('admin'), hasRole('editor')), onError)
      expect([await textFor('admin'), await textFor('editor'), await textFor('guest')]).toEqual(['in', 'in', FORBIDDEN])
      expect(errors).toHaveLength(1)
    })

    it("keeps a guard's responder in some()", async () => {
      const { textFor } = serve(some(hasRole('admin', { responder: createResponder({ shape: jsend() }) })), onError)
      expect(JSON.parse(await textFor('guest')).status).toBe('fail')
    })

    const isAdmin = hasRole('admin')

    it.each([
      ['in every()', every(isAdmin, isAdmin)],
      ['in except()', except('/public', isAdmin)],
      ['awaited without next', async (c, next) => void [await isAdmin(c), await next()]],
      ['awaited, with its response dropped', async (c, next) => void (await isAdmin(c, next))],
    ])('is closed %s', async (_, middleware) => {
      const { textFor, handler } = serve(middleware, onError)
      expect([await textFor('guest'), handler.mock.calls]).toEqual([FORBIDDEN, []])
      expect(await textFor('admin')).toBe('in')
    })
  })
})
