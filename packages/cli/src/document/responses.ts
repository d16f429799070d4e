import type { JsonSchema, Responder, Shape } from '@resp-result/core'
import { reasonPhrase } from '@resp-result/core/internal'
import type ts from 'typescript'
import type { Route } from '../app/route'
import type { Answers } from './answers'
import type { Components } from './components'
import type { Context } from './context'
import { doubtsOf } from './doubts'
import { errorNamer } from './error-names'
import { builtIn, type Failure } from './failures'
import { ownResponses } from './own-responses'
import { responseSchema } from './response-schema'
import { alternatives, anyOf, isRecord, mapValues, type ShapeSchema, sorted } from './schemas'
import { AN_ERROR, type Describer, describerOf, schemasOf } from './shapes'
import type { Success } from './successes'

/** An OpenAPI Response Object. */
export interface Response {
  readonly description: string
  readonly headers?: Readonly<Record<string, object>>
  readonly content?: Readonly<Record<string, { readonly schema?: JsonSchema }>>
}

export type Responses = Record<string, Response>

const OPEN: Response = { description: 'Not known from the sources', content: { '*/*': { schema: {} } } }

const HAS_LOCATION = [201, 300, 301, 302, 303, 307, 308]
const Location = { description: 'The URL of the resource', schema: { type: 'string' } }

function merge(first: Response | undefined, second: Response): Response {
  if (!first) return second
  const content = mapValues({ ...first.content, ...second.content }, (media, type) => {
    const schemas = [first, second].flatMap<JsonSchema>((response) => response.content?.[type]?.schema ?? [])
    return schemas.length > 1 ? { ...media, schema: anyOf(schemas) } : media
  })
  // Two lists of codes for one header would each be too short.
  const headers = mapValues({ ...first.headers, ...second.headers }, (header, name) =>
    first.headers?.[name] && second.headers?.[name] ? { ...header, schema: { type: 'string' } } : header,
  )
  return {
    description: [...new Set([first.description, second.description])].join(', '),
    ...(Object.keys(headers).length > 0 && { headers }),
    ...(Object.keys(content).length > 0 && { content }),
  }
}

const mapBodies = (response: Response, map: (schema: JsonSchema) => JsonSchema): Response =>
  response.content
    ? {
        ...response,
        content: mapValues(response.content, (media) =>
          media.schema ? { ...media, schema: map(media.schema) } : media,
        ),
      }
    : response

/** The response with room for any other body, under its own media types too. */
const widen = (response: Response): Response => {
  const wide = mapBodies(response, (schema) => anyOf([schema, {}]))
  return { ...wide, content: { ...wide.content, ...OPEN.content } }
}

/** Describes answers in the shapes of their responders. The body of each error becomes a component. */
export class ResponseWriter {
  readonly #schemas = new Map<Shape, ShapeSchema>()
  /** What is to be said of a shape, once a route uses it. */
  readonly #warnings = new Map<Shape, Parameters<Context['warn']>[]>()
  readonly #describers = new Map<Responder, Describer>()
  /** References by the name and the JSON of an error's body. */
  readonly #bodies = new Map<string, JsonSchema>()
  /** The responders in the order in which the app uses them, which a route in another place of the document keeps. */
  #ranks: Set<Responder> | undefined
  #nameOf: ((failure: Failure) => string) | undefined

  constructor(private readonly components: Components) {}

  #describerFor(context: Context, responder: Responder): Describer {
    const { shape } = responder.config
    let schemas = this.#schemas.get(shape)
    if (!schemas) {
      const warnings: Parameters<Context['warn']>[] = []
      schemas = schemasOf({ ...context, warn: (...warning) => void warnings.push(warning) }, shape)
      this.#schemas.set(shape, schemas)
      this.#warnings.set(shape, warnings)
    }
    const describer = this.#describers.get(responder) ?? describerOf(context, responder, schemas)
    this.#describers.set(responder, describer)
    return describer
  }

  /** A reference to the body of an error. Where the app's responders give it several bodies, they are numbered. */
  #referenceTo(context: Context, responder: Responder, failure: Failure): JsonSchema {
    const { schema, isShared } = this.#describerFor(context, responder).bodyOf(failure)
    const text = JSON.stringify(schema)
    if (text === '{}') return schema
    this.#ranks ??= new Set(context.app.routes.flatMap(respondersOf))
    this.#nameOf ??= errorNamer(context.sources, this.components)
    const rivals = [...this.#ranks.add(responder)]
      .map((other) => this.#describerFor(context, other).bodyOf(failure))
      .filter((body) => body.isShared === isShared)
      .map((body) => JSON.stringify(body.schema))
    const rank = [...new Set(rivals)].filter((rival) => rival !== '{}').indexOf(text)
    const name = (isShared ? 'ErrorBody' : this.#nameOf(failure)) + (rank > 0 ? `_${rank + 1}` : '')
    let reference = this.#bodies.get(name + text)
    if (!reference) {
      reference = this.components.reserve(name)
      this.components.define(reference, schema)
      this.#bodies.set(name + text, reference)
    }
    return reference
  }

  /** The `responses` of an operation. `node` is its handler. */
  write(context: Context, answers: Answers, node: ts.Node | undefined): Responses {
    const { byResponder } = answers
    const open = new Set(answers.open)
    const responses: Responses = {}
    for (const [responder, { successes, failures }] of byResponder) {
      const describer = this.#describerFor(context, responder)
      for (const [at = node, text] of this.#warnings.get(responder.config.shape)?.splice(0) ?? [])
        context.warn(at, text)
      const errors = sortedByKey(failures)
      const hasBody = ({ payload, raw, events }: Success): boolean => !!(payload ?? raw ?? events)
      for (const [status, response] of Object.entries(describer.responses(successes.filter(hasBody), errors))) {
        // Any route may answer with Internal.
        const bodies = [...errors, builtIn('Internal')]
          .filter((failure) => String(describer.bodyOf(failure).status) === status)
          .map((failure) => this.#referenceTo(context, responder, failure))
        const withErrors = (schema: JsonSchema): JsonSchema =>
          anyOf(alternatives(schema).flatMap((body) => (body === AN_ERROR ? bodies : [body])))
        responses[status] = merge(responses[status], mapBodies(response, withErrors))
      }
      for (const opening of doubtsOf(context, responder, successes, failures)) open.add(opening)
      for (const { status } of successes) {
        const response = responses[status] ?? { description: reasonPhrase(status) }
        responses[status] = HAS_LOCATION.includes(status)
          ? { ...response, headers: { ...response.headers, Location } }
          : response
      }
    }

    for (const [status, { hasLocation, ...own }] of ownResponses(answers.own, (each) => open.add(each))) {
      const { description = own.description } = responses[status] ?? {}
      responses[status] = merge(responses[status], {
        ...own,
        description,
        ...(hasLocation && { headers: { Location } }),
      })
    }

    for (const [status, response] of Object.entries(responses)) {
      const isOpen =
        open.has('all') ||
        open.has(Number(status)) ||
        (open.has('errors') && (Number(status) >= 400 || hasErrorStatus(byResponder, status)))
      if (isOpen) responses[status] = widen(response)
    }
    // Fastify filters an answer of its own by the route's schema too, and sends it without the shape.
    const declared = context.route.schema?.response
    for (const status of isRecord(declared) ? Object.keys(declared) : []) {
      if (responses[status] || !/^\d+$/.test(status) || !(open.has('all') || open.has(Number(status)))) continue
      const schema = responseSchema(context, status, node) ?? {}
      responses[status] = {
        description: reasonPhrase(Number(status)),
        content: { 'application/json': { schema }, ...OPEN.content },
      }
    }
    for (const opening of open) responses[typeof opening === 'number' ? opening : 'default'] ??= OPEN
    return Object.keys(responses).length > 0 ? responses : { default: OPEN }
  }
}

const respondersOf = ({ chain, errorResponder }: Route): Responder[] => [
  ...chain.filter(({ result }) => result !== 'nothing').map(({ responder }) => responder),
  ...(errorResponder ? [errorResponder] : []),
]

const sortedByKey = (failures: readonly Failure[]): Failure[] =>
  Object.values(sorted(failures.map((failure) => [`${failure.name} ${failure.key}`, failure])))

const hasErrorStatus = (byResponder: Answers['byResponder'], status: string): boolean =>
  [...byResponder.keys()].some(({ config }) => String(config.errorStatus) === status)
