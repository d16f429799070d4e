import { ok } from '@resp-result/core'
import { handle } from '@resp-result/fetch'

export const prerender = true

export const GET = handle(() => ok('built'))
