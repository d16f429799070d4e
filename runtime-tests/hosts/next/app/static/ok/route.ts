import '@/config'
import { ok } from '@resp-result/core'
import { handle } from '@resp-result/fetch'

export const revalidate = 3600

export const GET = handle(() => ok('built'))
