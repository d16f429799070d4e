import { ExtraFlag, flagOk } from '@resp-result/core'
import { handle } from '@resp-result/fetch'
import type { RequestHandler } from './$types'

export const GET: RequestHandler = handle(({ cookies }) => {
  cookies.set('a', '1', { path: '/' })
  return flagOk(1, ExtraFlag.appendHeader('set-cookie', 'b=2'))
})
