import Boom from '@hapi/boom'
import { defineErrors, HttpError } from '@resp-result/core'
import { HTTPException } from 'hono/http-exception'
import createError from 'http-errors'

export class AppError extends Error {
  status: string
  isOperational = true
  constructor(
    message: string,
    public statusCode = 500,
    readonly code?: string,
  ) {
    super(message)
    this.name = this.constructor.name
    this.status = statusCode < 500 ? 'fail' : 'error'
  }
  static conflict(what: string) {
    return new AppError(`${what} is taken`, 409, 'TAKEN')
  }
}

class Missing extends AppError {
  constructor(what: string) {
    super(`${what} is missing`, 404, 'MISSING')
  }
}

class Unchanged extends Missing {}

class Problem extends Error {
  statusCode = 500
  static make() {
    return new this()
  }
}
class Locked extends Problem {
  statusCode = 423
}

class ByGetter extends Error {
  readonly #kind = 402
  get statusCode() {
    return this.#kind
  }
}

class Teapot extends HTTPException {
  constructor() {
    super(418, { message: 'Short and stout' })
  }
}

class Spoken extends Error {
  constructor(
    readonly httpCode: number,
    readonly extraMessage: string,
    readonly logMessage = 'It went wrong',
  ) {
    super(logMessage)
  }
}

enum Status {
  Gone = 410,
}

const Shop = defineErrors({ SoldOut: { httpCode: 409, logMessage: 'Sold out', details: (left: number) => ({ left }) } })
const SHARED = new AppError('Made at start-up', 451)

function fail(status: number, message: string): never {
  throw new AppError(message, status)
}
function must(value: unknown, Missed: new () => Error): void {
  if (!value) throw new Missed()
}
const plain = (message: string) => new Error(message)
const always = (): boolean => Date.now() > 0

const service = new (class Service {
  async find(id: string) {
    this.#check(id)
    return id
  }
  #check(id: string) {
    if (id) throw new Missing(id)
  }
})()

const raise = (error: unknown): void => {
  if (always()) throw error
}

/** Each throws when it is called, except `nothing` and `swallowed`. */
export const throwers: Record<string, () => unknown> = {
  nothing: () => 1,
  plain: () => raise(new Error('Broken')),
  own: () => raise(new AppError('No', 403)),
  subclass: () => service.find('1'),
  inherited: () => raise(new Unchanged('It')),
  field: () => raise(new Locked()),
  getter: () => raise(new ByGetter()),
  factory: () => raise(AppError.conflict('The name')),
  helper: () => always() && fail(422, 'Not so'),
  enum: () => always() && fail(Status.Gone, 'Gone'),
  constant: () => raise(SHARED),
  assigned() {
    const error: Error & { statusCode?: number } = plain('Assigned')
    error.statusCode = 406
    raise(error)
  },
  merged: () => raise(Object.assign(new Error('Merged'), { statusCode: 405 })),
  httpErrors: () => raise(createError(404, `No ${Date.now()}`)),
  httpErrorsClass: () => raise(new createError.Forbidden()),
  boom: () => raise(Boom.paymentRequired('Pay')),
  exception: () => raise(new HTTPException(401, { message: 'Who?' })),
  exceptionClass: () => raise(new Teapot()),
  defined: () => raise(Shop.SoldOut(1)),
  builtIn: () => raise(HttpError.Forbidden()),
  spoken: () => raise(new Spoken(428, 'ASK_FIRST')),
  described: () => raise(Object.defineProperty(new Error('Defined'), 'statusCode', { value: 410 })),
  given: () => always() && must(undefined, Locked),
  inheritedFactory: () => raise(Locked.make()),
  timer: () => new Promise((_, reject) => setTimeout(reject, 1, new AppError('Slow', 504))),
  async kept() {
    const jobs: Promise<string>[] = []
    try {
      jobs.push(service.find('1'))
    } catch {}
    await Promise.all(jobs)
  },
  async swallowed() {
    try {
      await service.find('1')
    } catch (error) {
      if (!(error instanceof Missing)) throw error
    }
  },
  async replaced() {
    await service.find('1').catch((error) => {
      throw error.statusCode === 404 ? new AppError('Try later', 425) : error
    })
  },
}
