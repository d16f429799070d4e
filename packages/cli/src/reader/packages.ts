import { dirname } from 'node:path'
import { inspect, unbound } from '../app/inspect'
import type { Fn } from '../app/links'
import { isProjectSource } from '../app/marks/hook'
import { manifestOf } from '../types/library'

// What well-known middleware does to a request for a route. Any other is not taken for harmless.

const names = (text: string): string[] => text.trim().split(/\s+/)

/** It lets every request in, or refuses only what is no request for the route, such as a preflight. */
const HARMLESS = new Set(
  names(`
    express body-parser serve-static serve-favicon cors helmet compression morgan cookie-parser cookie-session
    express-session connect-flash method-override response-time hpp xss-clean express-mongo-sanitize nocache pino-http
    express-winston express-request-id request-ip express-useragent express-prom-bundle i18next-http-middleware
    on-finished on-headers express-validator
    fastify @fastify/cors @fastify/helmet @fastify/cookie @fastify/session @fastify/secure-session @fastify/compress
    @fastify/formbody @fastify/multipart @fastify/swagger @fastify/swagger-ui @fastify/request-context @fastify/caching
    @fastify/accepts @fastify/otel @fastify/websocket fastify-metrics
    hono/cors hono/logger hono/secure-headers hono/pretty-json hono/request-id hono/timing hono/powered-by hono/compress
    hono/context-storage hono/language hono/serve-static hono/cookie hono/adapter hono/conninfo hono/route hono/accepts
    hono/streaming hono/cache hono/trailing-slash hono/jsx-renderer hono-pino @hono/sentry @fastify/awilix @hono/otel @hono/node-server
  `),
)

/** The statuses with which it refuses a request, in a body of its own or through the error handler. */
const REFUSALS: Readonly<Record<string, readonly number[]>> = {
  'express-rate-limit': [429],
  'express-jwt': [401],
  'express-basic-auth': [401],
  'express-openapi-validator': [400, 401, 404, 405, 415],
  'connect-timeout': [503],
  '@fastify/rate-limit': [403, 429],
  '@fastify/jwt': [400, 401],
  '@fastify/bearer-auth': [401],
  '@fastify/basic-auth': [400, 401],
  '@fastify/under-pressure': [503],
  '@fastify/csrf-protection': [403],
  '@fastify/etag': [304],
  'hono/basic-auth': [401],
  'hono/bearer-auth': [400, 401],
  'hono/jwt': [401],
  'hono/jwk': [401],
  'hono/body-limit': [413],
  'hono/csrf': [403],
  'hono/ip-restriction': [403],
  'hono/timeout': [504],
  'hono/etag': [304],
  'hono-rate-limiter': [429],
}

/** Whether a package's middleware checks input, by rules that are not read. */
export const checksInput = (name: string | undefined): boolean =>
  /^(express-validator|celebrate|express-openapi-validator|express-joi-validation|express-validation|express-zod-safe|zod-express-middleware)$/.test(
    name ?? '',
  )

/** The package that a function is from; `hono/cors` for Hono's own middleware. Undefined for the project's and Node's. */
export function packageOf(fn: Fn): string | undefined {
  const { file } = inspect(fn)
  if (!file || file.startsWith('node:') || isProjectSource(file)) return undefined
  const name = String(manifestOf(dirname(file)).name)
  const part = name === 'hono' && /[\\/]dist[\\/](?:cjs[\\/])?(?:(?:middleware|helper)[\\/])?([\w-]+)/.exec(file)?.[1]
  return part ? `hono/${part}` : name
}

export const isHarmless = (name: string | undefined): boolean =>
  HARMLESS.has(name ?? '') || !!name?.startsWith('@resp-result/')

/** Undefined if they are not known. */
export const refusalsOf = (name: string | undefined): readonly number[] | undefined =>
  name && Object.hasOwn(REFUSALS, name) ? REFUSALS[name] : undefined

export const isFunction = (value: unknown): value is Fn => typeof value === 'function'

/** The variables that a package's function holds. */
export const variablesOf = (fn: unknown): ReadonlyMap<string, unknown> =>
  isFunction(fn) ? inspect(unbound(fn)).held() : new Map()
