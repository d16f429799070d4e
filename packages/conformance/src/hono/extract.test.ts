import { extract, handle } from '@resp-result/hono'
import { describe, expect, it } from 'vitest'
import { z } from 'zod'
import { postJson } from '../harness/http'
import { HONO } from '../harness/versions'

const user = { name: 'Zoë', tags: ['a', 'b'] }
const read = (c) => extract(c, { body: z.object({ name: z.string(), tags: z.array(z.string()) }) })

function filled(body) {
  body.append('name', user.name)
  for (const tag of user.tags) body.append('tags', tag)
  return { body }
}

const BODIES = {
  json: () => postJson(user),
  urlencoded: () => filled(new URLSearchParams()),
  multipart: () => filled(new FormData()),
}

describe.each(HONO)('extract on hono $label', async ({ Hono, load }) => {
  const { validator } = await load('/validator')
  const calling = (method) => (c, next) =>
    c.req[method]()
      .catch(() => {})
      .then(next)
  const post = async (request, ...handlers) =>
    (await new Hono().post('/', ...handlers).request('/', { method: 'POST', ...request })).json()

  describe.each(Object.entries(BODIES))('a %s body', (kind, request) => {
    const own = kind === 'json' ? 'json' : 'formData'

    it.each(['parseBody', 'text', 'blob', 'arrayBuffer', own])('is read after %s()', async (method) => {
      expect((await post(request(), calling(method), handle(read))).body).toEqual({ body: user })
    })

    it.each(['json', 'form'])('is read after validator(%s)', async (target) => {
      expect(
        (
          await post(
            request(),
            validator(target, (value) => value),
            handle(read),
          )
        ).body,
      ).toEqual({ body: user })
    })

    it('can still be read by Hono afterwards', async () => {
      const again = (c) => read(c).map(() => (kind === 'json' ? c.req.json() : c.req.parseBody({ all: true })))
      expect((await post(request(), handle(again))).body).toEqual(user)
    })
  })

  it.each([
    ['json', postJson('{')],
    ['parseBody', { body: 'x', headers: { 'content-type': 'multipart/form-data; boundary=y' } }],
  ])('answers MalformedBody after %s() has failed', async (method, request) => {
    expect((await post(request, calling(method), handle(read)))['extra-msg']).toBe('MalformedBody')
  })
})
