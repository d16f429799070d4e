import type { Shape } from './shape'

type Write = Shape['failure']

/** The first error of a code, and its body. */
type Known = Pick<Parameters<Write>[0], 'status' | 'httpCode' | 'message'> & { readonly body: string }

// The cache is bounded, because an error's code may be computed from what a client sends.
const MAX_CODES = 500

/**
 * Writes an error whose public part is always the same only once. `write` must depend on nothing but that part, so not
 * on the request. A code whose message has been seen to vary is not looked at again.
 */
export function rememberFailures(write: Write): Write {
  const byCode = new Map<unknown, Known | null>()
  return (error) => {
    const { status, httpCode, code, message } = error
    const known = byCode.get(code)
    if (known === null || error.details !== undefined || error.issues || typeof code === 'object') return write(error)
    if (known?.message === message && known.status === status && known.httpCode === httpCode) return known.body
    const body = write(error)
    if (known) byCode.set(code, null)
    else if (byCode.size < MAX_CODES && body.length < 1000) byCode.set(code, { status, httpCode, message, body })
    return body
  }
}
