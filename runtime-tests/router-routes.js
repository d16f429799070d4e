import { createResponder, err, HttpError, respTry } from '@resp-result/core'
import { handle } from '@resp-result/fetch'

const quiet = { responder: createResponder({ onError() {} }) }

const WRAPPERS = {
  plain: (fn) => fn,
  handle: (fn) => handle(fn, quiet),
  respTry: (fn) => handle((event) => respTry(() => fn(event)), quiet),
  rethrow: (fn) => handle(fn, { ...quiet, rethrow: (thrown) => thrown instanceof Response }),
}

const upstream = ({ request }) => fetch(request.headers.get('x-upstream'), { redirect: 'manual' })

const THROWS = {
  response: () => new Response('Mine', { status: 403 }),
  upstream,
  cause: async (event) => new Error('Billing failed', { cause: await upstream(event) }),
  copy: (event) => upstream(event).then((answer) => new Error('Billing', { cause: new Response(answer.body, answer) })),
}

/** The handler of `/<via>/<how>` for a router, which throws what `how` names. `steers` are the router's own. */
export const routeFor = (steers) => (event) =>
  WRAPPERS[event.params.via](async () => {
    if (event.params.how === 'err') return err(HttpError.Internal(await upstream(event)))
    throw await { ...THROWS, ...steers }[event.params.how](event)
  })(event)
