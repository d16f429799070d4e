import { err, type Result } from 'neverthrow'
import { RequestError } from '../error/request-error'
import type { RespError } from '../error/resp-error'

/** The Err for a request that no route took. One whose path cannot be decoded could never have matched. */
export function routeNotFound(path: string): Result<never, RespError> {
  try {
    decodeURIComponent(path)
    return err(RequestError.RouteNotFound())
  } catch {
    return err(RequestError.MalformedUrl())
  }
}
