import Boom from '@hapi/boom'
import Wreck from '@hapi/wreck'
import { createResponder, err } from '@resp-result/core'
import { readThrown } from '@resp-result/core/adapter'
import { GoTrueAdminApi } from '@supabase/auth-js'
import axios from 'axios'
import got from 'got'
import { hc, parseResponse } from 'hono/client'
import ky from 'ky'
import { ofetch } from 'ofetch'
import superagent from 'superagent'
import { expect, it } from 'vitest'
import { INTERNAL } from './harness/bodies'
import { upstream } from './harness/http'

const responder = createResponder({ onError() {} })

const refusing = () =>
  upstream((_req, res) =>
    res
      .writeHead(401, 'secret', { 'content-type': 'application/json', 'www-authenticate': 'secret' })
      .end('{"message":"secret"}'),
  )

function expectInternal(thrown) {
  for (const error of [thrown, readThrown(thrown)]) {
    const { status, body, headers } = responder.render(err(error))
    expect([status, body]).toEqual([500, INTERNAL])
    expect(headers.join()).not.toContain('secret')
  }
}

const failureOf = (call) => call.then(expect.unreachable, (thrown) => thrown)

it.each([
  ['axios', (url) => failureOf(axios.get(url, { proxy: false }))],
  ['axios, as JSON', async (url) => (await failureOf(axios.get(url, { proxy: false }))).toJSON()],
  ['got', (url) => failureOf(got(url))],
  ['ky', (url) => failureOf(ky(url))],
  ['ofetch', (url) => failureOf(ofetch(url))],
  ['superagent', (url) => failureOf(superagent.get(url))],
  ['wreck', (url) => failureOf(Wreck.get(url))],
  ['hono/client', (url) => failureOf(parseResponse(hc(url).index.$get()))],
  ['Supabase auth', async (url) => (await new GoTrueAdminApi({ url }).listUsers()).error],
  ['fetch, as its Response', (url) => fetch(url)],
  ['node:http, as its response', (_, other) => other.open()],
  [
    "an app's client that copies the status and headers",
    (url) => fetch(url).then(({ status, headers }) => Object.assign(new Error('secret'), { status, headers })),
  ],
])("does not pass on another server's 401 from %s", async (_, call) => {
  const other = await refusing()
  let asked = 0
  other.server.on('request', () => asked++)
  expectInternal(await call(other.url, other))
  expect(asked).toBe(1)
})

it("keeps the status that the app gave wreck's error", async () => {
  const thrown = await failureOf(Wreck.get((await refusing()).url))
  expect(readThrown(Boom.boomify(thrown, { statusCode: 502 })).httpCode).toBe(502)
})

const error = (members, Class = Error) => Object.assign(new Class('secret'), members)
const received = { date: 'Fri, 18 Dec 2026 00:00:00 GMT', 'www-authenticate': 'secret' }
class PostmarkError extends Error {}
class LinearError extends Error {}

// The members that each SDK's error has after a 401. The SDKs themselves are too large to install for this.
it.each(
  Object.entries({
    undici: error({ name: 'ResponseError', statusCode: 401, body: {}, headers: received }),
    Stripe: error({ statusCode: 401, type: 'StripeAuthenticationError', headers: received, requestId: undefined }),
    'OpenAI and Anthropic': error({ status: 401, headers: new Headers(received), requestID: null }),
    'OpenAI 4': error({ status: 401, headers: received, request_id: undefined }),
    Octokit: error({ name: 'HttpError', status: 401, request: {}, response: {} }),
    AWS: error({ status: 401, $fault: 'client', $metadata: {} }),
    gaxios: error({ status: 401, config: {}, response: {} }),
    '@google/genai': error({ name: 'ApiError', status: 401, message: '{"error":{"message":"secret"}}' }),
    '@google/generative-ai': error({ status: 401, statusText: 'secret', errorDetails: undefined }),
    Azure: error({ name: 'RestError', statusCode: 401, request: {}, response: {} }),
    Elasticsearch: error({ name: 'ResponseError', statusCode: 401, meta: {} }),
    Twilio: error({ status: 401, code: 401, moreInfo: undefined, details: undefined }),
    'Auth0 and Cohere': error({ name: 'UnauthorizedError', statusCode: 401, body: {}, rawResponse: {} }),
    Clerk: error({ status: 401, clerkError: true, clerkTraceId: '', errors: [] }),
    Slack: error({ statusCode: 401, statusMessage: 'secret', headers: received, body: {} }),
    Mailgun: error({ status: 401, details: 'secret', type: 'MailgunAPIError' }),
    Algolia: error({ name: 'DetailedApiError', status: 401, stackTrace: [] }, class ApiError extends Error {}),
    'Algolia 4': { name: 'ApiError', message: 'secret', status: 401, transporterStackTrace: [] },
    dockerode: error({ statusCode: 401, reason: undefined, json: {} }),
    'Vercel AI': error({ name: 'AI_APICallError', statusCode: 401, url: '', responseHeaders: received }),
    Postmark: error({ statusCode: 401, code: 0 }, class InvalidAPIKeyError extends PostmarkError {}),
    Linear: error({ status: 401, errors: [], raw: {} }, class UnknownLinearError extends LinearError {}),
    Discord: error({ status: 401, method: 'GET', url: '', requestBody: {} }),
    Resend: { statusCode: 401, name: 'missing_api_key', message: 'secret' },
    'Supabase storage': error({ name: 'StorageApiError', status: 401, __isStorageError: true }),
    "Supabase's answer to a query": { error: {}, data: null, count: null, status: 401, statusText: 'secret' },
  }),
)('does not pass on the status of an error like that of %s', (_, thrown) => expectInternal(thrown))

it.each([
  error({ name: 'ApiError', status: 404, code: 'NO_USER', details: {}, errors: [], isOperational: true }),
  error({ name: 'DetailedError', status: 404, detail: 'secret' }),
  error({ status: 404, statusText: 'secret', data: {}, body: {} }),
  error({ status: 404, url: '/users/7', reason: 'secret', type: 'about:blank' }),
  error({ status: 'fail', statusCode: 404, stackTrace: 'secret' }),
  error({ name: 'not_found', statusCode: 404, headers: {} }),
  { name: 'NotFoundError', statusCode: 404, error: 'secret' },
])("keeps the status of an app's own error that resembles one (%#)", (thrown) => {
  expect(readThrown(thrown)).toMatchObject({ httpCode: 404, respMessage: 'Not Found' })
})
