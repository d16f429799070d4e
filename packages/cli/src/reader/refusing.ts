import { inspect } from '../app/inspect'
import type { Fn } from '../app/links'
import { answerInOwnWay, throwTo } from './effects'
import { faultWith, membersOfLive, packageFault, type Settled } from './faults'
import { madeBy } from './made-errors'
import { isFunction, packageOf, variablesOf } from './packages'
import { type Call, callBack } from './run'
import { sketchOf } from './sketch'
import { either, fixed, isPart, listOf, part, TEXT, UNDEFINED, unknown, type Value } from './values'

// How well-known middleware refuses a request, as long as its options do not hand that to a function of the app's.

type Held = ReadonlyMap<string, unknown>

/** The options that only help to decide, and so may be the app's functions. */
const DECIDES =
  /^(getToken|secret|isRevoked|keyGenerator|allowList|skip|max|limit|timeWindow|verifyUser|verifyToken|origin|healthCheck|externalsHealthy)$/

const isOwn = (value: unknown): value is Fn => isFunction(value) && !!inspect(value).file && !packageOf(value)

/** The app's functions among what middleware holds, and among the members of its options. */
const ownFunctions = (held: Held): [string, Fn][] =>
  [...held]
    .flatMap((entry): [string, unknown][] =>
      Object(entry[1]).constructor === Object ? Object.entries(Object(entry[1])) : [entry],
    )
    .filter((entry): entry is [string, Fn] => isOwn(entry[1]))

const exceptions = (...statuses: number[]): Settled[] =>
  statuses.map((status) =>
    faultWith(
      { status: fixed(status), res: unknown(), getResponse: unknown() },
      { isOpen: true, classes: ['HTTPException'] },
    ),
  )

const ofLive = (error: unknown): Settled[] | undefined =>
  error instanceof Error
    ? [faultWith(Object.fromEntries(membersOfLive(error, new Map())), {}, Object.getPrototypeOf(error))]
    : undefined

/** The errors that each gives to the error handler. Undefined if it does not hold what it should. */
const ERRORS: Readonly<Record<string, (held: Held) => Settled[] | undefined>> = {
  'express-jwt': () => [
    packageFault({ name: 'UnauthorizedError', status: 401, code: TEXT }, { classes: ['UnauthorizedError'] }),
  ],
  '@fastify/rate-limit': (held) => {
    const { ban = -1, errorResponseBuilder } = Object(held.get('params'))
    const statuses = ban >= 0 && ban !== null ? [403, 429] : [429]
    return (
      errorResponseBuilder &&
      statuses.map((statusCode) => faultWith({ statusCode: fixed(statusCode) }, {}, Error.prototype))
    )
  },
  '@fastify/under-pressure': (held) => ofLive(held.get('underPressureError')),
  'express-openapi-validator': (held) => {
    const { options } = Object(held.get('self'))
    // With these, the app decides what is answered.
    if (!options || options.operationHandlers || options.validateSecurity?.handlers) return undefined
    const members = new Map(Object.entries({ path: TEXT, message: TEXT, errorCode: either([TEXT, UNDEFINED]) }))
    const errors = listOf([{ ...unknown('literal'), members }])
    return [400, 401, 404, 405, 415, 500].map((status) =>
      faultWith({ name: TEXT, status: fixed(status), errors }, { isOpen: true, classes: [] }),
    )
  },
  'hono/jwt': () => exceptions(401),
  'hono/jwk': () => exceptions(401),
  'hono/basic-auth': () => exceptions(401),
  'hono/bearer-auth': () => exceptions(400, 401),
  'hono/csrf': () => exceptions(403),
  'hono/body-limit': () => exceptions(413),
  'hono/timeout': (held) => ofLive(held.get('exception')),
}

/** express-rate-limit sends its `message` by itself. From version 6 on, a wrapper holds the function that does. */
function rateLimited(call: Call, held: Held): boolean {
  const { statusCode, message } = Object(held.get('config') ?? held.get('options'))
  if (typeof statusCode !== 'number' || isFunction(message)) return false
  const body =
    Object(message) === message
      ? { ...listOf([]), isList: Array.isArray(message), members: membersOfLive(message, new Map(), 1) }
      : TEXT
  answerInOwnWay(call, [statusCode], [], { as: 'data', body: sketchOf(body), textType: 'text/html' })
  return true
}

/** Reads the refusals of such middleware. False if they are not known. */
export function refuseAs(call: Call, fn: Fn, from: string): boolean {
  const { run, args } = call
  const isLimiter = from === 'express-rate-limit'
  if (!isLimiter && !Object.hasOwn(ERRORS, from)) return false
  const outer = variablesOf(fn)
  const held = isLimiter && outer.has('fn') ? variablesOf(outer.get('fn')) : outer
  const own = ownFunctions(held)
  const errors = isLimiter ? [] : ERRORS[from]?.(held)
  if (!errors || own.some(([name]) => !DECIDES.test(name))) return false
  const { ways } = run
  if (isLimiter && !rateLimited(call, held)) return false
  for (const error of errors) run.thrown.push({ value: error, ways })
  const request = args.find((arg) => isPart(arg, 'context')) ?? part('request')
  for (const [name, inner] of own) {
    run.ways = ways
    const before =
      name === 'verifyUser' ? [unknown(), unknown()] : /^(verifyToken|origin)$/.test(name) ? [unknown()] : []
    if (!name.includes('ealth')) callBack(call, fixed(inner), ...before, request, unknown())
  }
  run.ways = ways
  return true
}

/** A method that @fastify/sensible adds to the reply. It sends an error, or else it only sets headers. */
export function callSensible(call: Call, fn: Fn): Value {
  const errors = madeBy(call.args, (args) => {
    let sent: unknown
    Reflect.apply(fn, { send: (error: unknown) => (sent = error) }, args)
    return sent
  })
  if (errors) throwTo(call, either(errors))
  return part('response')
}
