import type { Result, ResultAsync } from '@resp-result/core'
import type { ApiError, TransportError } from './errors'

/**
 * The value of what `decode` gives, for code that expects a promise to reject, such as TanStack Query. It rejects with
 * an `Error & (ApiError | TransportError)`: a real Error that has `kind`, `code`, `status` and the other members.
 *
 * @example
 * useQuery({ queryKey: ['user'], queryFn: () => orThrow(decode(fetch('/users/1'))) })
 */
export async function orThrow<Value>(
  decoded: Result<Value, ApiError | TransportError> | ResultAsync<Value, ApiError | TransportError>,
): Promise<Value> {
  const result = await decoded
  if (result.isOk()) return result.value
  const { error } = result
  throw Object.assign(new Error(), error, {
    name: error.kind === 'api' ? 'ApiError' : 'TransportError',
    message: error.message || `Status ${error.status}`,
    // A server knows a client's error by this member, and so does not answer with another server's status.
    response: null,
  })
}
