import { err, HttpError, ok, RawBody, respTry } from '@resp-result/core'
import { errorHandler, handle } from '@resp-result/hono'
import { describe, expect, it } from 'vitest'
import { failure } from '../harness/bodies'
import { recording } from '../harness/recording'
import { HONO } from '../harness/versions'

describe.each(HONO)('hono $label', async ({ Hono, load }) => {
  const { etag } = await load('/etag')
  const { HTTPException } = await load('/http-exception')
  const { options } = recording()

  it.each([
    ['data', () => ok({ a: 1 })],
    ['an Err', () => err(HttpError.Gone())],
    ['text', () => ok(RawBody.text('text'))],
  ])('shows middleware the body of %s for HEAD too', async (_, handler) => {
    const seen = []
    const app = new Hono().use((c, next) => next().then(async () => seen.push(await c.res.clone().text()) && undefined))
    app.get('/', etag(), handle(handler, options))
    const [get, head] = [await app.request('/'), await app.request('/', { method: 'HEAD' })]
    const text = await get.text()
    expect([seen, await head.text(), head.headers.get('etag')]).toEqual([[text, text], '', get.headers.get('etag')])
  })

  const withRes = () => new HTTPException(401, { message: 'secret', res: new Response('Invalid login') })
  const subclass = (body) =>
    new (class extends HTTPException {
      getResponse() {
        return Response.json(body(this), { status: this.status })
      }
    })(401, { message: 'Wrong "password"' })

  it.each([
    ['has a res', withRes, 'Unauthorized'],
    ['has none', () => new HTTPException(401, { message: 'Wrong password' }), 'Wrong password'],
    ['leaves it out of its own response', () => subclass(() => ({})), 'Unauthorized'],
    ['puts it in its own response', () => subclass(({ message }) => ({ message })), 'Wrong "password"'],
  ])('sends the message of an HTTPException that %s only if Hono would', async (_, make, message) => {
    const app = new Hono().get('/', () => Promise.reject(make())).onError(errorHandler(options))
    const res = await app.request('/')
    expect([res.status, await res.text()]).toEqual([401, failure('Unauthorized', message)])
  })

  it('hides that message under respTry too', async () => {
    const app = new Hono().get(
      '/',
      handle(() => respTry(() => Promise.reject(withRes())), options),
    )
    expect(await (await app.request('/')).text()).toBe(failure('Unauthorized', 'Unauthorized'))
  })
})
