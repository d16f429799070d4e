import { isStatus } from '@resp-result/core/internal'
import type { Route } from '../app/route'
import { exceptionContent, SOME_TEXT } from '../reader/contents'
import type { Refusal } from '../reader/error-facts'
import { faultWith, packageFault, type Settled } from '../reader/faults'
import type { Content } from '../reader/reading'
import type { Sketch } from '../reader/sketch'
import { either, fixed, TEXT, unknown } from '../reader/values'
import { hidesStatus, samplesOf } from './library-errors'

// The errors with which each framework refuses a request, and what its own error handler answers.

const STATUSES: Readonly<Record<Refusal, number>> = {
  BadRequest: 400,
  InvalidRequest: 400,
  MalformedBody: 400,
  PayloadTooLarge: 413,
  UnsupportedMediaType: 415,
  ServiceUnavailable: 503,
}

/** The `type` of body-parser's errors. */
const TYPES: Readonly<Partial<Record<Refusal, readonly string[]>>> = {
  MalformedBody: ['entity.parse.failed'],
  PayloadTooLarge: ['entity.too.large'],
  UnsupportedMediaType: ['charset.unsupported', 'encoding.unsupported'],
}

/** The error with which a framework refuses a request, as the app's error handler gets it. */
export function refusalOf(framework: Route['framework'], refusal: Refusal): Settled {
  const status = STATUSES[refusal]
  if (framework === 'hono') {
    const members = { status: fixed(status), getResponse: unknown() }
    return faultWith({ ...members, name: TEXT }, { refusal, isOpen: true, classes: ['HTTPException'] })
  }
  if (framework === 'express') {
    const isSyntax = refusal === 'MalformedBody'
    const known = {
      name: isSyntax ? 'SyntaxError' : TEXT,
      status,
      statusCode: status,
      expose: true,
      ...(isSyntax && { body: TEXT }),
    }
    const error = packageFault(known, { refusal, classes: isSyntax ? ['SyntaxError'] : [] })
    error.members.set('type', either(TYPES[refusal]?.map(fixed) ?? [TEXT]))
    return error
  }
  // Fastify 4 passes on the parser's own error.
  if (refusal === 'MalformedBody') return packageFault({ name: TEXT, statusCode: status }, { refusal })
  if (refusal !== 'InvalidRequest')
    return packageFault(
      { name: 'FastifyError', statusCode: status, code: TEXT },
      { refusal, classes: ['FastifyError'] },
    )
  // A validator of the app's choice makes this one, so its class is not known.
  const error = packageFault(
    { name: TEXT, statusCode: status, code: 'FST_ERR_VALIDATION', validationContext: TEXT },
    { refusal },
  )
  error.members.set('validation', { ...unknown('outside'), isPresent: true, guess: 'validation' })
  return error
}

/** What `c.req.json()` throws on Hono for a body that is no JSON. Only the library knows it for the client's mistake. */
export const NO_JSON: Settled = faultWith({}, { refusal: 'MalformedBody' }, SyntaxError.prototype)

const textAs = (type: string): Content => ({ as: 'data', body: [...SOME_TEXT], mediaTypes: [type] })

function ofFastify(status: number): Content {
  const members = new Map<string, Sketch[]>([
    ['statusCode', [{ kind: 'constant', value: status }]],
    ['code', [...SOME_TEXT, { kind: 'constant', value: undefined }]],
    ['error', [...SOME_TEXT]],
    ['message', [...SOME_TEXT]],
  ])
  return { as: 'json', body: [{ kind: 'object', members }], mediaTypes: ['application/json'] }
}

/**
 * What a framework's own error handler answers. `set` is the status on the response. Undefined if the code does not show
 * the error's status, and without a content if it does not show that.
 */
export function answersOfFramework(
  framework: Route['framework'],
  error: Settled,
  set: number,
): { status: number; content: Content | undefined }[] | undefined {
  const keys = framework === 'fastify' ? ['statusCode', 'status'] : ['status', 'statusCode']
  const samples = samplesOf(error)
  const isException = samples.some((sample) => sample.getResponse)
  if (framework === 'hono' && !isException) return [{ status: 500, content: textAs('text/plain') }]
  if (hidesStatus(error, keys)) return undefined
  return samples.map((sample) => {
    if (framework === 'hono') {
      const isOwn =
        error.prototype &&
        Object.hasOwn(error.prototype, 'getResponse') &&
        error.prototype.constructor.name !== 'HTTPException'
      return { status: Number(sample.status ?? 500), content: isOwn ? undefined : exceptionContent(error) }
    }
    const status = ([...keys.map((key) => sample[key]), set].find((each) => isStatus(each, 400)) ?? 500) as number
    if (framework === 'express') return { status, content: textAs('text/html') }
    // Fastify sends what is no Error as it is.
    return { status, content: sample instanceof Error ? ofFastify(status) : undefined }
  })
}
