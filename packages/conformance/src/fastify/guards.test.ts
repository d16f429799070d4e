import { setTimeout as sleep } from 'node:timers/promises'
import { createResponder, err, HttpError, jsend, ok } from '@resp-result/core'
import { guard, respResult } from '@resp-result/fastify'
import { describe, expect, it, vi } from 'vitest'
import { failure, INTERNAL, success } from '../harness/bodies'
import { serveFastify } from '../harness/fastify'
import { FASTIFY } from '../harness/versions'

const FORBIDDEN = failure('Forbidden', 'Forbidden')
const as = (role) => ({ headers: { authorization: role } })

/** A check for one role. It throws for the role "broken". */
const hasRole = (role) => (request) => {
  if (request.headers.authorization === 'broken') throw new Error('secret')
  return request.headers.authorization === role ? ok() : err(HttpError.Forbidden())
}
const slowly = (check) => async (request) => check(await sleep(5, request))

describe.each(FASTIFY)('fastify $label', ({ Fastify, plugin }) => {
  describe.each([
    ['sync', guard(hasRole('admin'))],
    ['async', guard(slowly(hasRole('admin')))],
  ])('a %s guard', (_, isAdmin) => {
    const CALLS = {
      awaited: async (request, reply) => void (await isAdmin(request, reply)),
      returned: (request, reply) => isAdmin(request, reply),
      'awaited in a try': async (request, reply) => void (await isAdmin(request, reply).catch(() => {})),
      'given a callback that hears no error': (request, reply, done) => isAdmin(request, reply, () => done()),
    }
    const FORGOTTEN = {
      'not awaited': async (request, reply) => void isAdmin(request, reply),
      'called before done': (request, reply, done) => [isAdmin(request, reply), done()] && undefined,
    }

    async function answersThrough(hook, options) {
      const handler = vi.fn(() => 'in')
      const { request } = await serveFastify(
        Fastify,
        (app) => app.addHook('onSend', (_q, _r, payload) => sleep(2, payload)).get('/', { onRequest: hook }, handler),
        options,
      )
      const answers = [await request('/', as('guest')), await request('/', as('broken'))]
      expect(handler).not.toHaveBeenCalled()
      return [...answers, await request('/', as('admin'))]
    }

    it.each(Object.entries({ ...CALLS, ...FORGOTTEN }))('is closed when it is %s in a hook', async (_, hook) => {
      expect((await answersThrough(hook)).map(({ text }) => text)).toEqual([FORBIDDEN, INTERNAL, 'in'])
    })

    it.each(Object.entries(CALLS))('is closed without the plugin when it is %s in a hook', async (_, hook) => {
      expect((await answersThrough(hook, { plugin: false })).map(({ status }) => status)).toEqual([403, 500, 200])
    })

    it('stops a handler that awaits it', async () => {
      const after = vi.fn(() => ok('in'))
      const { request } = await serveFastify(Fastify, (app) =>
        app.get('/', async (req, reply) => after(await isAdmin(req, reply))),
      )
      expect([(await request()).text, after.mock.calls]).toEqual([FORBIDDEN, []])
      expect((await request('/', as('admin'))).text).toBe(success('in'))
    })
  })

  it.each(['preValidation', 'preHandler'])("stops at an Err from a 404 handler's %s hook", async (name) => {
    const setUp = (app) => app.setNotFoundHandler({ [name]: [slowly(hasRole('admin'))] }, () => 'in')
    const { request } = await serveFastify(Fastify, setUp, { plugin: { notFound: false } })
    expect([(await request('/x')).text, (await request('/x', as('admin'))).text]).toEqual([FORBIDDEN, 'in'])
  })

  it('stops at an Ok of an error from a bare hook', async () => {
    const setUp = (app) => app.get('/', { onRequest: async () => ok(HttpError.Forbidden()) }, () => 'in')
    expect((await (await serveFastify(Fastify, setUp)).request()).text).toBe(INTERNAL)
  })

  describe.each(['before', 'after'])('with @fastify/auth registered %s the plugin', (order) => {
    const FORMS = {
      guards: (role) => guard(slowly(hasRole(role))),
      'sync functions': hasRole,
      'async functions': (role) => slowly(hasRole(role)),
      'guards inside functions': (role) => async (request, reply) => void (await guard(hasRole(role))(request, reply)),
    }

    async function serve(checks, options) {
      async function setUp(app) {
        const plugins = [plugin('auth'), respResult]
        for (const each of order === 'before' ? plugins : plugins.toReversed()) await app.register(each)
        app.get('/', { preHandler: app.auth(checks, options) }, () => 'in')
      }
      const { request, errors } = await serveFastify(Fastify, setUp, { plugin: false })
      return { errors, textFor: async (role) => (await request('/', as(role))).text }
    }

    it.each(Object.entries(FORMS))('tries the next of two %s, and refuses once if neither passes', async (_, make) => {
      const { textFor, errors } = await serve([make('admin'), make('editor')])
      expect([await textFor('admin'), await textFor('editor'), await textFor('guest')]).toEqual(['in', 'in', FORBIDDEN])
      expect(errors).toHaveLength(1)
      expect(await textFor('broken')).toBe(failure('Unauthorized', 'Unauthorized'))
    })

    it.each(Object.entries(FORMS))('needs both of two %s under "and"', async (_, make) => {
      const { textFor } = await serve([make('admin'), make('editor')], { relation: 'and' })
      expect([await textFor('admin'), await textFor('editor')]).toEqual([FORBIDDEN, FORBIDDEN])
    })

    it("keeps its own kinds of check, and a guard's responder", async () => {
      const responder = createResponder({ shape: jsend() })
      const { textFor } = await serve([
        (request, _reply, done) => done(request.headers.authorization === 'a' ? undefined : new Error('no')),
        async (request) => request.headers.authorization === 'b' || Promise.reject(new Error('no')),
        guard(hasRole('c'), { responder }),
      ])
      expect([await textFor('a'), await textFor('b'), await textFor('c')]).toEqual(['in', 'in', 'in'])
      expect(JSON.parse(await textFor('d')).status).toBe('fail')
    })
  })
})
