import { once } from 'node:events'
import { fileURLToPath } from 'node:url'
import { serve } from '@hono/node-server'
import { setConfig } from '@resp-result/core'
import Ajv from 'ajv/dist/2020'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { database, onExpress, onFastify, onHono } from '../test/apps/transactions/shop'
import { runCli } from '../test/run'

const folder = fileURLToPath(new URL('../test/apps/transactions/', import.meta.url))
const client = database().$client
setConfig({ onError() {} })

beforeAll(
  () =>
    client.exec(`
      create table orders (reference text primary key, buyer text not null);
      create table stock (item text primary key, units int not null);
      create table payments (reference text not null check (reference <> 'refused'), cents int not null)`),
  60_000,
)
afterAll(() => client.close())

const refill = () =>
  client.exec(`
    truncate orders, stock, payments;
    insert into orders values ('first', 'ada');
    insert into stock values ('tea', 10)`)

const counts = async () => {
  const text = 'select (select count(*) from orders), (select units from stock), (select count(*) from payments)'
  return (await client.query(text, [], { rowMode: 'array' })).rows[0]
}

const order = (changes) => JSON.stringify({ reference: 'second', item: 'tea', units: 1, ...changes })

const ERRORS = [
  [401, 'Unauthorized', order(), { authorization: '' }],
  [400, 'InvalidRequest', order({ units: 0 })],
  [400, 'MalformedBody', '{'],
  [413, 'PayloadTooLarge', order({ item: 'a'.repeat(1_100_000) })],
  [415, 'UnsupportedMediaType', order(), { 'content-type': 'application/xml' }],
  [409, 'Repeated', order({ reference: 'first' })],
  [404, 'NoSuchItem', order({ item: 'coffee' })],
  [422, 'OutOfStock', order({ units: 11 })],
  [402, 'OverLimit', order({ units: 6 })],
  [500, 'Internal', order({ reference: 'refused' })],
]

describe.each([
  ['onExpress', () => onExpress.listen(0, '127.0.0.1')],
  ['onFastify', () => onFastify.listen({ port: 0, host: '127.0.0.1' }).then(() => onFastify.server)],
  ['onHono', () => serve({ fetch: onHono.fetch, port: 0, hostname: '127.0.0.1' })],
])('a handler that signs in, validates and makes three writes, %s', (name, listen) => {
  let server = null
  let document = {}
  beforeAll(async () => {
    const generated = await runCli(['openapi', 'shop.ts', '--export', name, '--strict'], folder)
    expect(generated.code, generated.stderr).toBe(0)
    document = JSON.parse(generated.stdout)
    server = await listen()
    if (!server.listening) await once(server, 'listening')
  }, 90_000)
  afterAll(() => server?.close())

  /** Posts to a full stock, and holds the answer against the document. */
  async function post(body, headers) {
    await refill()
    const response = await fetch(`http://127.0.0.1:${server.address().port}/orders`, {
      method: 'POST',
      body,
      headers: { 'content-type': 'application/json', authorization: 'Bearer bob', ...headers },
    })
    const json = await response.json()
    const { schema } = document.paths['/orders'].post.responses[response.status].content['application/json']
    const fits = new Ajv({ strict: false }).compile({ ...schema, components: document.components })
    expect([fits(json), fits({ ...json, 'extra-msg': 'Other' })]).toEqual([true, false])
    return [response.status, json['extra-msg']]
  }

  it('has these statuses in its document, and no other', () => {
    const statuses = new Set([201, ...ERRORS.map(([status]) => status)].map(String))
    expect(new Set(Object.keys(document.paths['/orders'].post.responses))).toEqual(statuses)
  })

  it('commits all three for an Ok', async () => {
    expect(await post(order())).toEqual([201, null])
    expect(await counts()).toEqual([2, 9, 1])
  })

  it.each(ERRORS)('leaves no row after %i %s', async (status, code, body, headers) => {
    expect(await post(body, headers)).toEqual([status, code])
    expect(await counts()).toEqual([1, 10, 0])
  })
})

it('finds no mistake in that handler', { timeout: 90_000 }, async () => {
  const { code, stdout, stderr } = await runCli(['check', 'shop.ts', '--export', 'onHono'], folder)
  expect([code, stdout + stderr]).toEqual([0, expect.stringContaining('No findings')])
})

it('keeps an error beside respTry without a set, and warns of what that catches', { timeout: 90_000 }, async () => {
  const { stdout, stderr } = await runCli(['openapi', 'shop.ts', '--export', 'withoutSet'], folder)
  const { responses } = JSON.parse(stdout).paths['/orders'].post
  expect(JSON.stringify(responses[409])).toContain('Repeated')
  expect(responses).toHaveProperty('default')
  expect(stderr).toMatch(/shop\.ts:\d+.* as in respTry\(fn, errors\)/)
})

it('warns of errors that reach rollbackOnErr past its type', { timeout: 90_000 }, async () => {
  const { code, stderr } = await runCli(['openapi', 'hidden.ts', '--strict'], folder)
  expect([code, stderr]).toEqual([1, expect.stringMatching(/hidden\.ts:13: .* missing from the type of rollbackOnErr/)])
})
