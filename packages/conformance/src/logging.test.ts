import { connect } from 'node:net'
import { createResponder, err, fromPromise, HttpError } from '@resp-result/core'
import axios from 'axios'
import express from 'express'
import Fastify from 'fastify'
import pinoHttp from 'pino-http'
import { expect, it, onTestFinished, vi } from 'vitest'
import { serveExpress } from './harness/express'
import { serveFastify } from './harness/fastify'
import { upstream } from './harness/http'
import { capturePino } from './harness/pino'

const duplicate = () => Object.assign(new Error('duplicate key'), { code: '23505', constraint: 'users_name_key' })

/** The AggregateError of a connection that two loopback addresses have refused, and its port. */
async function refused() {
  const { server } = await upstream(() => {})
  const { port } = server.address()
  await new Promise((resolve) => server.close(resolve))
  const lookup = (_host, _options, give) =>
    give(
      null,
      ['127.0.0.1', '127.0.0.2'].map((address) => ({ address, family: 4 })),
    )
  return [await new Promise((resolve) => connect({ host: 'db.invalid', port, lookup }).on('error', resolve)), port]
}

function onConsole(error) {
  const printed = vi.spyOn(console, 'error').mockImplementation(() => {})
  onTestFinished(() => printed.mockRestore())
  createResponder().render(err(error))
  return printed.mock.calls.at(-1)[0]
}

const SERVERS = {
  express: ({ logger }, config, add) =>
    serveExpress(express, (app) => add(app.use(pinoHttp({ logger, autoLogging: false }))), config),
  fastify: ({ stream }, config, add) =>
    serveFastify(Fastify, add, { config, fastify: { logger: { level: 'warn', stream } } }),
}

it.each(Object.entries(SERVERS))('on %s, pino gets the thrown value itself', async (_, serve) => {
  const pino = capturePino()
  const [aggregate, port] = await refused()
  const { request } = await serve(pino, { onError: undefined }, (app) => {
    app.get('/insert', () => Promise.reject(duplicate())).get('/connect', () => Promise.reject(aggregate))
    app.get('/status', () => Promise.reject(Object.assign(duplicate(), { status: 409 })))
    app.get('/returned', () => fromPromise(Promise.reject(duplicate()), HttpError.BadGateway))
  })
  for (const path of ['/insert', '/connect', '/status', '/returned']) await request(path)
  const members = { code: '23505', constraint: 'users_name_key' }
  expect(pino.lines).toMatchObject([
    { err: members },
    { err: { aggregateErrors: [{ address: '127.0.0.1', port }, { address: '127.0.0.2' }] } },
    { err: members, status: 409 },
    { err: { tag: 'BadGateway' }, cause: members },
  ])
})

it.each(Object.entries(SERVERS))("on %s, onError reaches the request's logger", async (_, serve) => {
  const pino = capturePino()
  const onError = (event) => event.logger.warn({ keys: Object.keys(event) }, 'mine')
  await (await serve(pino, { onError }, () => {})).request('/nowhere')
  const [{ msg, keys, req, reqId }] = pino.lines
  expect([msg, keys, reqId ?? `req-${req.id}`]).toEqual(['mine', ['error', 'original', 'status', 'context'], 'req-1'])
})

it("prints an error's members and the errors that it holds", async () => {
  expect(onConsole(duplicate())).toContain('caused by Error: duplicate key code="23505" constraint="users_name_key"\n')
  const [aggregate, port] = await refused()
  expect(onConsole(aggregate)).toContain(`including Error: connect ECONNREFUSED 127.0.0.2:${port}`)
})

it("prints a bounded amount, and no user's text as a line of its own", () => {
  const forged = Object.assign(new Error('x'.repeat(1e6)), { detail: 'a\nforged\u2028', 'b\nforged': 1 })
  const wide = new AggregateError(Array(10_000).fill(forged))
  wide.errors.unshift(wide)
  const text = onConsole(wide)
  expect([text.length < 200_000, text.match(/^forged|\u2028/m), text.match(/caused by|including/g).length]).toEqual([
    true,
    null,
    20,
  ])
})

it("prints no header of an HTTP client's request", async () => {
  const { url } = await upstream((_req, res) => res.writeHead(401).end())
  const thrown = await axios.get(url, { proxy: false, headers: { 'x-api': 'secret' } }).catch((error) => error)
  expect(onConsole(thrown)).toContain('code="ERR_BAD_REQUEST"')
  for (const value of [thrown, thrown.toJSON(), new AggregateError([thrown])])
    expect(onConsole(value)).not.toContain('secret')
})
