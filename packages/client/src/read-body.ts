import { err, ok, type Result } from '@resp-result/core'
import { mediaType } from '@resp-result/core/internal'
import { type ApiError, fail, type TransportError } from './errors'
import type { Reader } from './options'
import { headerOf, type Received } from './received'

export type Decoded = Result<unknown, ApiError | TransportError>

/** The Ok for a payload, once it has passed the schema, if there is one. */
export async function accept(
  { schema, full }: Reader,
  { status, headers, text, veto }: Received,
  value: unknown,
  meta?: unknown,
): Promise<Decoded> {
  if (veto) return veto
  let cause: unknown
  try {
    const checked = schema ? await schema['~standard'].validate(value) : { value }
    if (!checked.issues) return ok(full ? { value: checked.value, meta, status, headers } : checked.value)
    cause = checked.issues
  } catch (thrown) {
    cause = thrown
  }
  return fail('InvalidPayload', 'The payload does not match the schema', status, text, cause)
}

/** Whether a text begins as JSON does, and ends inside a string, an object or a list. */
function isCut(text: string): boolean {
  const rest = text.replace(/\\./g, '').replace(/"[^"]*"/g, '')
  return /^\s*[[{"]/.test(text) && (rest.includes('"') || rest.split(/[[{]/).length > rest.split(/[\]}]/).length)
}

/** Reads one JSON body, of a response or of an event. `head` is what the shape is told about it. */
export function readBody(
  reader: Reader,
  received: Received,
  head: { status: number; mediaType: string; failed?: boolean },
): Decoded | Promise<Decoded> {
  const { status, headers, text } = received
  let body = received.json
  if (text !== undefined) {
    try {
      body = JSON.parse(text)
    } catch (cause) {
      // A server that closes the connection to end a body leaves no other sign of a cut.
      const type = mediaType(headerOf(headers, 'content-type'))
      return type.endsWith('json') && isCut(text)
        ? fail('IncompleteBody', 'The body is cut off', status, text, cause)
        : fail('NotJson', `The body (${type || 'no type'}) is not JSON`, status, text, cause)
    }
  }
  let cause: unknown
  try {
    const read = reader.shape.read(body, head)
    if (read?.isOk()) return accept(reader, received, read.value, reader.shape.readMeta?.(body))
    if (read?.isErr()) {
      const { code = null, message, details } = read.error
      return err({ kind: 'api', code, status, message, details, headers, body })
    }
  } catch (thrown) {
    cause = thrown
  }
  return fail('UnexpectedShape', 'The JSON is not in the expected shape', status, text, cause)
}
