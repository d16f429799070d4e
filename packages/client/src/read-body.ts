import { err, ok, type Result } from '@resp-result/core'
import { type ApiError, fail, type TransportError } from './errors'
import type { Reader, ResponseLike } from './options'

export type Decoded = Result<unknown, ApiError | TransportError>

/** Checks a payload against the schema, if there is one. */
export async function checkPayload({ schema }: Reader, value: unknown, status: number, text: string): Promise<Decoded> {
  if (!schema) return ok(value)
  let cause: unknown
  try {
    const checked = await schema['~standard'].validate(value)
    if (!checked.issues) return ok(checked.value)
    cause = checked.issues
  } catch (thrown) {
    cause = thrown
  }
  return fail('InvalidPayload', 'The payload does not match the schema', status, text, cause)
}

/** Reads one JSON body, of a response or of an event. `head` is what the shape is told about it. */
export function readBody(
  reader: Reader,
  text: string,
  { status, headers }: ResponseLike,
  head: { status: number; mediaType: string; failed?: boolean },
): Decoded | Promise<Decoded> {
  let body: unknown
  try {
    body = JSON.parse(text)
  } catch (cause) {
    // A server that closes the connection to end a body leaves no other sign of a cut.
    return head.mediaType.endsWith('json') && /^\s*[[{"]/.test(text)
      ? fail('IncompleteBody', 'The JSON is cut off or damaged', status, text, cause)
      : fail('NotJson', `The body (${head.mediaType || 'no type'}) is not JSON`, status, text, cause)
  }
  let cause: unknown
  try {
    const read = reader.shape.read(body, head)
    if (read?.isOk()) return checkPayload(reader, read.value, status, text)
    if (read?.isErr()) {
      const { code = null, message, details } = read.error
      return err({ kind: 'api', code, status, message, details, headers })
    }
  } catch (thrown) {
    cause = thrown
  }
  return fail('UnexpectedShape', 'The JSON is not in the expected shape', status, text, cause)
}
