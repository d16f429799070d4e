import { ok } from '@resp-result/core'
import { handle } from '@resp-result/fetch'
import { rows } from '../../../rows.js'

export const GET = handle(async () => ok(await rows()))
