import { HttpError } from '@resp-result/core'
import { refuseBody } from '@resp-result/core/internal'

type Thrown = Record<string, unknown>

const MULTER_TOO_LARGE = /^LIMIT_(PART_COUNT|FILE_(SIZE|COUNT)|FIELD_(KEY|VALUE|COUNT))$/
const MULTER_MALFORMED = /^(LIMIT_|(MISSING|INVALID)_FIELD_NAME$)/

const brokenForm = (thrown: Thrown): unknown =>
  refuseBody(/boundary/i.test(String(thrown.message)) ? 'boundary' : 'form', thrown)

function fromMulter(thrown: Thrown): unknown {
  const code = String(thrown.code)
  if (MULTER_TOO_LARGE.test(code)) return HttpError.PayloadTooLarge(thrown)
  if (code === 'LIMIT_UNEXPECTED_FILE') {
    const path = typeof thrown.field === 'string' ? [thrown.field] : []
    return HttpError.InvalidRequest([{ in: 'body', path, message: 'Unexpected file' }], thrown as unknown as Error)
  }
  return MULTER_MALFORMED.test(code) ? brokenForm(thrown) : undefined
}

/** formidable's codes for a request that was aborted and for a part in an unknown encoding. */
const FORMIDABLE_MALFORMED: readonly unknown[] = [1002, 1014]

// Not every 4xx of formidable's is the client's mistake: it has a 409 for a directory that it could not create.
function fromFormidable(thrown: Thrown): unknown {
  if (thrown.httpCode === 413) return HttpError.PayloadTooLarge(thrown)
  if (thrown.httpCode === 415) return refuseBody('type', thrown)
  const malformed = thrown.httpCode === 400 || FORMIDABLE_MALFORMED.includes(thrown.code)
  return malformed ? brokenForm(thrown) : undefined
}

// busboy throws plain Errors. Only it writes the first messages; the others count if they come from its files or multer's.
const ONLY_BUSBOY = /^(Multipart: Boundary not found|Malformed (part header|urlencoded form)|Unexpected end of form)$/
const MAYBE_BUSBOY = /^(Unexpected end of file|Malformed content type|Request (aborted|closed))$/
const MADE_BY_PARSER = /^.*\n.*[\\/](busboy|multer)[\\/]lib[\\/]/

function fromBusboy(thrown: Thrown): unknown {
  const message = String(thrown.message)
  if (ONLY_BUSBOY.test(message)) return brokenForm(thrown)
  if (!MADE_BY_PARSER.test(String(thrown.stack))) return undefined
  if (message.startsWith('Unsupported content type: ')) return refuseBody('type', thrown)
  return MAYBE_BUSBOY.test(message) ? brokenForm(thrown) : undefined
}

/** The built-in error for an upload that multer, formidable or busboy refused. None of them sets a `status`. */
export function refusedUpload(thrown: Thrown): unknown {
  if (thrown.name === 'MulterError') return fromMulter(thrown)
  return thrown.constructor?.name === 'FormidableError' ? fromFormidable(thrown) : fromBusboy(thrown)
}
