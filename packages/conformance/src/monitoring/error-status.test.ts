import { defineErrors, HttpError } from '@resp-result/core'
import createError from 'http-errors'
import request from 'supertest'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { targets } from '../harness/targets'
import { EXPRESS, FASTIFY, HONO } from '../harness/versions'

const { Refused } = defineErrors({ Refused: { httpCode: 400, logMessage: 'secret', respMessage: 'No' } })
const throwing = (error) => () => {
  throw error
}

it('gives the status under both names, in no copy and no JSON', () => {
  const error = HttpError.NotFound()
  expect([error.status, error.statusCode]).toEqual([404, 404])
  const keys = [...Object.keys({ ...error }), ...Object.keys(error.toJSON())]
  for (const key in error) keys.push(key)
  expect(keys.filter((key) => key.startsWith('status'))).toEqual([])
})

it('lets middleware assign to them, for that error alone', () => {
  const error = Object.assign(Refused(), { status: 418 })
  error.status = 'fail'
  expect([error.status, error.statusCode, error.httpCode, Refused().status]).toEqual(['fail', 400, 400, 400])
  expect(createError(Refused()).statusCode).toBe(400)
})

it.each(targets)('$name answers by httpCode and respMessage, whatever was assigned', async ({ ask }) => {
  for (const error of [Refused(), Object.assign(Refused(), { status: 418, statusCode: 418, expose: true })]) {
    const answer = await ask(throwing(error), { config: { onError() {} } })
    expect(answer.status).toBe(400)
    expect(answer.text).toContain('"No"')
    expect(answer.text).not.toMatch(/secret|statusCode/)
  }
})

describe("the frameworks' default error handlers", () => {
  it.each(EXPRESS)('Express $label in production sends the status and no message', async ({ express }) => {
    const printed = vi.spyOn(console, 'error').mockImplementation(() => {})
    onTestFinished(() => printed.mockRestore())
    const answer = await request(express().set('env', 'production').get('/', throwing(Refused()))).get('/')
    expect(answer.status).toBe(400)
    expect(answer.text).not.toContain('secret')
  })

  it.each(FASTIFY)('Fastify $label sends the message of any error, and only the status differs', async (release) => {
    const bodyFor = async (error) => (await release.Fastify().get('/', throwing(error)).inject('/')).json()
    const plain = await bodyFor(new Error('secret'))
    expect(plain).toMatchObject({ statusCode: 500, message: 'secret' })
    expect(await bodyFor(Refused())).toEqual({ ...plain, statusCode: 400, error: 'Bad Request' })
  })

  it.each(HONO)('Hono $label sends no message', async ({ Hono }) => {
    const printed = vi.spyOn(console, 'error').mockImplementation(() => {})
    onTestFinished(() => printed.mockRestore())
    const answer = await new Hono().get('/', throwing(Refused())).request('/')
    expect(await answer.text()).toBe('Internal Server Error')
  })
})
