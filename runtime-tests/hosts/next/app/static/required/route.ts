import '@/config'
import { err, HttpError } from '@resp-result/core'
import { handle } from '@resp-result/fetch'

export const dynamic = 'error'

export const GET = handle(() => err(HttpError.NotFound()))
