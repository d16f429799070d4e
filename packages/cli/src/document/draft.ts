import type ts from 'typescript'
import type { App, Place, Route } from '../app/route'
import type { Base } from '../publish/bases'
import { envelopeOf } from '../publish/envelope'
import { errorExamples } from '../publish/error-examples'
import type { Served } from '../publish/merge-document'
import type { Mistakes } from '../publish/mistakes'
import { generatedId, type IdSource } from '../publish/operation-ids'
import { itemsOf, own, type Part } from '../publish/parts'
import { type RouteTags, routeTagReader } from '../publish/route-tags'
import { doubtsOf, isHidden, saidOf } from '../publish/said'
import { vouchedChain } from '../publish/vouch'
import type { Reader } from '../reader/read-link'
import { placeOf, type Sources } from '../types/program'
import { readChain, type Step } from './chain'
import type { contextsOf } from './context'
import type { Listed } from './listed'
import { describeOperation, type Variant } from './operation'
import { ResponseWriter } from './responses'
import { uniqueNames } from './schemas'
import { nameOf } from './warnings'

/** An operation as the code and its comments give it, before any base is merged into it. */
export interface Draft extends Served {
  readonly route: Route
  readonly operation: Part
  readonly idSource: IdSource | undefined
  /** Equal for the operations that one statement adds. */
  readonly statement: unknown
  /** They wait, since a base may describe what one about an answer leaves open. */
  readonly warnings: readonly {
    readonly node: ts.Node | undefined
    readonly text: string
    readonly isOfAnswer: boolean
  }[]
  /** The statuses that are open as a whole because of some middleware or error handler. */
  readonly doubted: readonly number[]
}

/** What drafting the operations of one app needs. */
export interface Drafting extends ReturnType<typeof contextsOf> {
  readonly app: App
  readonly sources: Sources
  readonly entry: string
  readonly read: Reader
  readonly bases: readonly Base[]
  /** The security schemes that may be named. */
  readonly schemes: Part
  readonly mistakes: Mistakes
}

const KEPT_OF_SCHEMA = /^(operationId|summary|description|tags|deprecated|externalDocs|security|x-.*)$/

/** Makes the functions that tell whether a route is hidden, and that draft an operation. They go by the order of `listed`. */
export function drafter({ app, sources, entry, read, bases, schemes, mistakes, components, contextOf }: Drafting): {
  hides(route: Route): boolean
  draft(listed: Listed): Draft | undefined
  /** Whether a tag has been found to be about a route. */
  isRead(place: Place): boolean
} {
  const writer = new ResponseWriter(components)
  const withExamples = errorExamples(sources)
  const reader = routeTagReader(sources, app.routes, entry, read)
  const claimId = uniqueNames()
  const followed = new Set(
    app.routes.flatMap(({ path, shadowedBy }) => shadowedBy.filter((first) => first.path === path)),
  )
  const known = new Map<Route, RouteTags>()

  function tagsOf(route: Route): RouteTags {
    const tags = known.get(route) ?? reader.tagsOf(route, readChain(read, route).steps)
    known.set(route, tags)
    return tags
  }

  function draft({ first, routes }: Listed): Draft | undefined {
    const [route = first] = routes
    const { schema = {} } = route
    // A route keeps its generated id to itself when it is hidden or renamed, so that the numbers of others stay.
    const isNamed = typeof schema.operationId === 'string' || schema.hide === true
    const generated = isNamed ? undefined : claimId(generatedId(route.method, route.ownPath))
    if (routes.length === 0) return undefined

    const warnings: Draft['warnings'][number][] = []
    const warner =
      (isOfAnswer: boolean) =>
      (node: ts.Node | undefined, text: string): void =>
        void warnings.push({ node, text, isOfAnswer })
    const variants = routes.map((each) => ({
      context: contextOf(each, warner(false)),
      chain: vouchedChain(bases, readChain(read, each)),
      isFollowed: followed.has(each),
    }))
    const { parameters, requestBody, responses, answers } = describeOperation(variants, writer, warner(true))
    for (const name of itemsOf(schema.security).flatMap(Object.keys)) {
      const text = `The security scheme "${name}" is not in the document. Declare it in the base, or in the options of @fastify/swagger.`
      if (!own(schemes, name)) warner(false)(undefined, text)
    }

    const { steps } = (variants[0] as Variant).chain
    const { link, reading } = steps.at(-1) as Step
    const place = link.site ?? placeOf(reading.node)
    const statement = link.site ? JSON.stringify(link.site) : link.fn
    const { members, idPlace } = saidOf(tagsOf(route), schemes, mistakes)
    const isDeclared =
      schema.security ||
      bases.some(({ document }) => own(own(own(document.paths, route.path), route.method), 'security'))
    if (!isDeclared) for (const doubt of doubtsOf(tagsOf(route))) mistakes.warn(doubt.place, nameOf(route), doubt.text)
    const sending = [...answers.byResponder].filter(([, { successes }]) => successes.length > 0)
    return {
      route,
      place,
      warnings,
      operation: {
        operationId: generated,
        ...members,
        ...Object.fromEntries(
          Object.entries(schema).filter(([key, value]) => KEPT_OF_SCHEMA.test(key) && value !== undefined),
        ),
        ...(parameters.length > 0 && { parameters }),
        ...(requestBody && { requestBody }),
        responses: withExamples(responses, answers),
      },
      idSource: isNamed ? { by: 'app', place, statement } : idPlace && { by: 'author', place: idPlace, statement },
      statement,
      envelopes: sending.flatMap(([responder]) => envelopeOf(responder) ?? []),
      isUnbounded: (status) =>
        status !== 'default' && (answers.open.has('all') || (answers.open.has('errors') && !/^[123]/.test(status))),
      doubted: steps.flatMap(({ reading: { doubts } }) =>
        doubts.flatMap(({ opens }) => opens.filter((each) => typeof each === 'number')),
      ),
    }
  }

  return {
    hides: (route) => isHidden(tagsOf(route), mistakes) || route.schema?.hide === true || !!route.isHidden,
    draft,
    isRead: reader.isRead,
  }
}
