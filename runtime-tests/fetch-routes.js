import { created, ExtraFlag, err, flagOk, fromPromise, HttpError, noContent, ok, RawBody } from '@resp-result/core'
import { extract, handle } from '@resp-result/fetch'
import * as v from 'valibot'
import { chunks, endless, quiet, seen, UserError } from './fixtures.js'

const body = v.object({ name: v.string() })
const nameLength = (parts) => parts.body.name.length

const HANDLERS = {
  ok: () => ok({ id: 1n, name: '東京' }),
  created: async () => created(1, '/users/1'),
  empty: () => noContent(),
  cookies: () => flagOk(1, [ExtraFlag.appendHeader('set-cookie', 'a=1'), ExtraFlag.appendHeader('set-cookie', 'b=2')]),
  err: () => err(UserError.NotFound('secret')),
  'throw-error': () => JSON.parse('secret'),
  'throw-null': () => Promise.reject(null),
  'async-ok': () => fromPromise(Promise.resolve(1), HttpError.BadGateway),
  'async-err': () => fromPromise(Promise.reject(new Error('secret')), HttpError.BadGateway),
  stream: () => ok(RawBody.stream(chunks(3), 'text/csv')),
  'fails-at-once': () => ok(RawBody.stream(chunks(0, 'secret'))),
  endless: () => ok(RawBody.stream(endless())),
  events: () => ok(RawBody.events([1, ok(2), err(HttpError.Gone())])),
  quiet: () => ok(RawBody.events(quiet())),
  forgets() {},
  query: (input) => extract(input, { query: body }).map(({ query }) => query),
  extract: (input) => extract(input, { body }).map(nameLength),
  limited: (input) => extract(input, { body }, { limit: 20 }).map(nameLength),
  generous: (input) => extract(input, { body }, { limit: 2 ** 22 }).map(nameLength),
  seen: () => ok(seen),
}

/** The routes that every host serves as `/fetch/<name>`. */
export const ROUTES = Object.fromEntries(Object.entries(HANDLERS).map(([name, fn]) => [name, handle(fn)]))

ROUTES['plain-quiet'] = () => {
  async function start(controller) {
    for await (const text of quiet()) controller.enqueue(new TextEncoder().encode(`data: ${text}\n\n`))
    controller.close()
  }
  return new Response(new ReadableStream({ start }), { headers: { 'content-type': 'text/event-stream' } })
}

/** `/fetch/users/<id>`. Next.js and SvelteKit have a typed route file for it. */
export const withParams = handle((request) =>
  extract(request, { params: v.object({ id: v.pipe(v.string(), v.digits('Not a number'), v.transform(Number)) }) }).map(
    ({ params }) => params,
  ),
)
