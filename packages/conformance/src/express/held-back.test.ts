import { setTimeout as sleep } from 'node:timers/promises'
import { err, HttpError, ok } from '@resp-result/core'
import { errorHandler, guard, handle, respond } from '@resp-result/express'
import compression from 'compression'
import timeout from 'connect-timeout'
import session from 'express-session'
import { describe, expect, it } from 'vitest'
import { INTERNAL, success } from '../harness/bodies'
import { serveExpress } from '../harness/express'
import { EXPRESS } from '../harness/versions'

/** express-session holds back the end of an answer until its store has saved. */
function sessions(saveMs) {
  const store = new session.MemoryStore()
  store.set = (_id, _data, done) => setTimeout(done, saveMs)
  return session({ secret: 's', resave: false, saveUninitialized: true, store })
}

const redirectAndRefuse = (_req, res) => res.redirect('/in') ?? err(HttpError.Unauthorized())

describe.each(EXPRESS.filter(({ oldest }) => !oldest))('express $label', ({ express }) => {
  const ask = async (bare, ...handlers) =>
    (await serveExpress(express, (app) => app.set('env', 'test').get('/', ...handlers), undefined, { bare })).request()

  it('sends a complete answer however long the store takes', async () => {
    const slow = sessions(1300)
    const answers = await Promise.all([
      ask(true, slow, guard(redirectAndRefuse)),
      ask(true, slow, handle(redirectAndRefuse)),
      ask(false, slow, redirectAndRefuse),
      ask(false, slow, (_req, res) => res.redirect('/in') ?? JSON.parse('{')),
      ask(
        true,
        slow,
        timeout('10ms'),
        handle(() => sleep(60, err(HttpError.BadGateway()))),
      ),
    ])
    expect(answers.map(({ status }) => status)).toEqual([302, 302, 302, 302, 503])
  })

  it('gives the store time where only respond is used', async () => {
    const res = await ask(true, sessions(50), (req, res) => respond(res, redirectAndRefuse(req, res)))
    expect(res.status).toBe(302)
  })

  it('gives the store time behind compression and a guard', async () => {
    const late = (req, res) => respond(res, redirectAndRefuse(req, res))
    expect(
      (
        await ask(
          true,
          compression(),
          guard(() => ok()),
          sessions(50),
          late,
        )
      ).status,
    ).toBe(302)
  })

  it('cuts a download that fails, though its handler goes on to end it', async () => {
    const download = (_req, res, next) =>
      void [res.write('row'), next(new Error('no')), setTimeout(() => res.end(), 20)]
    await expect(ask(true, sessions(1), download, errorHandler())).rejects.toMatchObject({ code: 'ECONNRESET' })
  })

  it.each([
    ['handle', handle((_req, res) => res.write('part') && err(HttpError.Gone()))],
    ['respond', (_req, res) => res.write('part') && respond(res, err(HttpError.Gone()))],
  ])('still cuts an unfinished answer under %s', async (_, handler) => {
    await expect(ask(true, sessions(1), handler)).rejects.toMatchObject({ code: 'ECONNRESET' })
  })

  it.each([
    ['an error', new Error('The commit failed'), INTERNAL, setImmediate],
    ['the next handler', undefined, success(2), setImmediate],
    ['the next handler, called at once,', undefined, success(2), (next) => next()],
  ])('answers for %s after middleware has dropped the answer that it held back', async (_, signal, text, call) => {
    const dropping = (req, res, next) => {
      const { end } = res
      res.end = () => {
        res.end = end
        call(req.next, signal)
      }
      next()
    }
    const setUp = (app) =>
      app.use(
        dropping,
        handle(() => ok(1)),
        handle(async () => ok(2)),
        errorHandler(),
      )
    expect((await (await serveExpress(express, setUp, undefined, { bare: true })).request()).text).toBe(text)
  })
})
