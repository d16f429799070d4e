import '@/config'
import { ok } from '@resp-result/core'
import { handle } from '@resp-result/fetch'

export const dynamic = 'force-static'

export const GET = handle(() => ok('built'))
