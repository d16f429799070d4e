import { HttpError, type Responder } from '@resp-result/core'
import { A_RESPONDER, A_STRING, checkOptions, isStatus, refuse } from '@resp-result/core/internal'
import { describeErrors, type ErrorEntry, type ErrorSource } from './errors'
import { type SwaggerTransform, swaggerTransform } from './fastify-swagger'
import { toJsonSchema } from './json-schema'
import { buildResponses, type Responses, type ResponsesOptions } from './responses'

/** What all routes have in common. */
export interface ApiOptions {
  /** The responder that answers the routes: what `setConfig` or `createResponder` returned. */
  readonly responder: Responder
  /** Errors that any route may answer with. `Internal` always is one. */
  readonly errors?: readonly ErrorSource[]
}

/** Describes the routes of one API. */
export interface ApiDescription {
  /** The `responses` of one operation, for any OpenAPI 3.1 tool. */
  responses(options?: ResponsesOptions): Responses
  /**
   * For @fastify/swagger: its `transform`, or a route's `config.swaggerTransform` with that route's errors.
   * The payloads come from the route's own `schema.response`.
   */
  swaggerTransform(options?: Pick<ResponsesOptions, 'errors'>): SwaggerTransform
}

const ERRORS = ['an array', Array.isArray] as const

/**
 * Declares the responder and the common errors once, for describing each route in OpenAPI 3.1.
 *
 * @example
 * const api = describeApi({ responder, errors: [HttpError.Unauthorized] })
 * api.responses({ payload: User, errors: [UserError.NotFound] })
 */
export function describeApi(options: ApiOptions): ApiDescription {
  checkOptions('describeApi', options, { responder: A_RESPONDER, errors: ERRORS }, ['responder'])
  const { responder, errors = [] } = options
  if (!responder.config.shape.schema) refuse("describeApi: the shape's schema", 'given to defineShape', undefined)
  const common = describeErrors(responder, [...errors, HttpError.Internal])
  const withCommon = (own: readonly ErrorSource[] = []): ErrorEntry[] => [...describeErrors(responder, own), ...common]

  return {
    responses(route = {}) {
      checkOptions('responses', route, {
        payload: ['', () => true],
        meta: ['', () => true],
        status: ['an integer from 200 to 599', isStatus],
        description: A_STRING,
        errors: ERRORS,
      })
      const { status = 200, description } = route
      const isRedirect = status >= 300 && status < 400
      const absent = isRedirect ? undefined : { type: 'null' }
      const payload = route.payload === undefined ? absent : toJsonSchema('responses: payload', route.payload)
      const meta = route.meta === undefined ? undefined : toJsonSchema('responses: meta', route.meta)
      return buildResponses(
        responder,
        [{ status: String(status), description, payload, meta }],
        withCommon(route.errors),
      )
    },
    swaggerTransform(route = {}) {
      checkOptions('swaggerTransform', route, { errors: ERRORS })
      const all = withCommon(route.errors)
      return swaggerTransform((successes) => buildResponses(responder, successes, all))
    },
  }
}
