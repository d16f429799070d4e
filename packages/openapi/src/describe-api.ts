import { HttpError, type JsonSchema, type Responder } from '@resp-result/core'
import { A_BOOLEAN, A_RESPONDER, checkOptions, isObject, type Rule, refuse } from '@resp-result/core/internal'
import { describeErrors, type ErrorEntry, type ErrorSource } from './errors'
import { type SwaggerTransform, swaggerTransform } from './fastify-swagger'
import { type Converters, type SchemaSource, toJsonSchema } from './json-schema'
import { hoist, inline, lookUp } from './references'
import { type AnySchema, buildResponses, type Responses, type ResponsesOptions } from './responses'
import { type Convert, SUCCESS_RULES, toSuccess } from './successes'

/** What all routes have in common. */
export interface ApiOptions {
  /** The responder that answers the routes: what `setConfig` or `createResponder` returned. */
  readonly responder: Responder
  /** Errors that any route may answer with. `Internal` always is one. */
  readonly errors?: readonly ErrorSource[]
  /**
   * Whether named and recursive schemas become `$ref`s, which need the API's `components` in the document.
   * Default: false, and they are written out in place.
   */
  readonly components?: boolean
  /** For validators that cannot describe themselves: `{ zod: z.toJSONSchema, valibot: toJsonSchema }`. */
  readonly converters?: Converters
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
  /** A validator as JSON Schema, by default of its output. Its named and recursive parts are `$ref`s into `components`. */
  schema(source: SchemaSource, side?: 'input' | 'output'): AnySchema
  /** The schemas that have been referred to so far. Put them into the document after describing every route. */
  readonly components: { readonly schemas: Record<string, AnySchema> }
}

const AN_ARRAY: Rule = ['an array', Array.isArray]
const A_FUNCTION: Rule = ['a function', (value) => typeof value === 'function']

/**
 * Declares the responder and the common errors once, for describing each route in OpenAPI 3.1.
 *
 * @example
 * const api = describeApi({ responder, errors: [HttpError.Unauthorized] })
 * api.responses({ payload: User, errors: [UserError.NotFound] })
 */
export function describeApi(options: ApiOptions): ApiDescription {
  checkOptions(
    'describeApi',
    options,
    { responder: A_RESPONDER, errors: AN_ARRAY, components: A_BOOLEAN, converters: ['an object', isObject] },
    ['responder'],
  )
  const { responder, errors = [], converters = {} } = options
  checkOptions('describeApi: converters', converters, { zod: A_FUNCTION, valibot: A_FUNCTION })
  if (!responder.config.shape.schema) refuse("describeApi: the shape's schema", 'given to defineShape', undefined)

  const schemas: Record<string, AnySchema> = {}
  const inPlace: Convert = (what, source, side = 'output') => inline(toJsonSchema(what, source, side, converters))
  const byName: Convert = (what, source, side = 'output') =>
    hoist(toJsonSchema(what, source, side, converters), side, schemas)
  const convert = options.components ? byName : inPlace
  const resolve = (schema: JsonSchema): JsonSchema => lookUp(schemas, schema)
  const describe = (sources: readonly ErrorSource[] = []): ErrorEntry[] => describeErrors(responder, sources, convert)
  const common = describe([...errors, HttpError.Internal])

  return {
    components: { schemas },
    schema(source, side = 'output') {
      if (side !== 'input' && side !== 'output') refuse('schema: side', "'input' or 'output'", side)
      return byName('The schema', source, side)
    },
    responses(route = {}) {
      checkOptions('responses', route, { ...SUCCESS_RULES, successes: AN_ARRAY, errors: AN_ARRAY })
      const { successes, errors: own, ...single } = route
      const [stray] = Object.entries(single).find(([, value]) => value !== undefined) ?? []
      if (successes && stray) throw new TypeError(`responses: ${stray} cannot go with successes. Put it in one of them`)
      const all = successes?.map((each, index) => toSuccess(`responses: successes[${index}]`, each, convert)) ?? [
        toSuccess('responses', single, convert),
      ]
      return buildResponses(responder, all, [...describe(own), ...common], resolve)
    },
    swaggerTransform(route = {}) {
      checkOptions('swaggerTransform', route, { errors: AN_ARRAY })
      const listed = [...describe(route.errors), ...common]
      return swaggerTransform({ responder, listed, describe, convert, inPlace, resolve })
    },
  }
}
