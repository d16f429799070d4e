import { ok } from '@resp-result/core'
import { handle } from '@resp-result/fetch'
import type { RequestEvent, RequestHandler } from './$types'

export const GET = handle(({ params }: RequestEvent) => ok(params.path.split('/'))) satisfies RequestHandler
