import { err, HttpError } from '@resp-result/core'
import { handle } from '@resp-result/fetch'

export const GET = handle(() => err(HttpError.NotImplemented()))
