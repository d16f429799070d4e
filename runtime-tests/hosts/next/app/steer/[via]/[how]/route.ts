import '@/config'
import { fromPromise, HttpError, respTry } from '@resp-result/core'
import { handle } from '@resp-result/fetch'
import { notFound, redirect } from 'next/navigation'

export const GET = handle(async (_request: Request, { params }: { params: Promise<{ via: string; how: string }> }) => {
  const { via, how } = await params
  const steer = () => (how === 'redirect' ? redirect('/fetch/ok') : notFound())
  if (via === 'respTry') return respTry(steer)
  if (via === 'fromPromise') return fromPromise(Promise.resolve().then(steer), HttpError.BadGateway)
  return steer()
})
