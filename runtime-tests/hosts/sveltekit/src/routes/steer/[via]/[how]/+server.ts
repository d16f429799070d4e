import { fromPromise, HttpError, respTry } from '@resp-result/core'
import { handle } from '@resp-result/fetch'
import { error, redirect } from '@sveltejs/kit'
import type { RequestHandler } from './$types'

export const GET: RequestHandler = handle(({ params: { via, how } }) => {
  const steer = () => (how === 'redirect' ? redirect(303, '/fetch/ok') : error(404, 'No such user'))
  if (via === 'respTry') return respTry(steer)
  if (via === 'fromPromise') return fromPromise(Promise.resolve().then(steer), HttpError.from)
  return steer()
})
