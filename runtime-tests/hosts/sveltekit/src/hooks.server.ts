import { err, HttpError, setConfig } from '@resp-result/core'
import { handle as wrap } from '@resp-result/fetch'
import { error } from '@sveltejs/kit'
import type { Handle } from '@sveltejs/kit/hooks'
import { onError } from '../../../fixtures.js'

setConfig({ onError }, { replace: true })

function isRefused({ headers }: Request) {
  if (headers.has('x-error')) error(403, 'Members only')
  return headers.has('x-refuse')
}

const plain: Handle = ({ event, resolve }) =>
  isRefused(event.request) ? new Response(null, { status: 401 }) : resolve(event)

const wrapped: Handle = wrap(({ event, resolve }) =>
  isRefused(event.request) ? err(HttpError.Unauthorized()) : resolve(event),
)

// Every request passes the wrapped hook, unless it asks for the plain one.
export const handle: Handle = (input) => (input.event.request.headers.has('x-plain') ? plain : wrapped)(input)
