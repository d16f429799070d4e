import '@/config'
import { ok } from '@resp-result/core'
import { handle } from '@resp-result/fetch'
import { rows } from '@/rows'

export const dynamic = 'force-static'
export const revalidate = 1

export const GET = handle(async () => ok(await rows()))
