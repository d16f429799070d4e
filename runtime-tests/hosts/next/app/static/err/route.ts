import '@/config'
import { err, HttpError } from '@resp-result/core'
import { handle } from '@resp-result/fetch'

export const revalidate = 3600

export const GET = handle(() => err(HttpError.NotFound()))
