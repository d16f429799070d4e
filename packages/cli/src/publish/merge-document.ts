import { NAMED } from '../app/paths'
import type { App, Place } from '../app/route'
import { isRecord, listOf, without } from '../document/schemas'
import type { Base } from './bases'
import { mergeComponents } from './merge-components'
import { mergeParameters, mergeRequestBody } from './merge-request'
import { type Answering, mergeResponses } from './merge-responses'
import type { Merging } from './merging'
import { misfitsIn } from './misfit'
import type { Mistakes } from './mistakes'
import {
  componentsOf,
  itemsOf,
  lookUp,
  METHODS,
  merged,
  operationsOf,
  own,
  type Part,
  partOf,
  placeIn,
  reachedFrom,
  walkParts,
} from './parts'

/** An operation of the app. */
export interface Served extends Answering {
  /** Its handler. */
  readonly place: Place | undefined
}

/** What the app has, by `GET /users/{id}`. */
export interface Table {
  readonly app: App
  readonly served: ReadonlyMap<string, Served>
  readonly hidden: ReadonlySet<string>
}

export const keyOf = (method: string, path: string): string => `${method.toUpperCase()} ${path}`

function mergeOperation(merging: Merging, served: Served, ours: Part, theirs: Part): Part {
  const apart = ['parameters', 'requestBody', 'responses']
  const parameters = mergeParameters(merging, ours.parameters, theirs.parameters)
  const requestBody = mergeRequestBody(merging, ours.requestBody, theirs.requestBody)
  return {
    ...(merged(without(ours, ...apart), without(theirs, ...apart)) as Part),
    ...(parameters.length > 0 && { parameters }),
    ...(!!requestBody && { requestBody }),
    responses: mergeResponses(merging, served, ours.responses, theirs.responses),
  }
}

/** Whether something in the app may answer at a path that has no route of its own. */
function mayAnswer({ app }: Table, method: string, path: string): boolean {
  const matches = (template: string, end: string): boolean => {
    const parts = template.split(NAMED).map((part) => part.replace(/[^\w/]/g, '\\$&'))
    // A route for everything, such as that of a front end, is no sign of an endpoint.
    return /\w/.test(parts.join('')) && new RegExp(`^${parts.join('[^/]+')}${end}`).test(path)
  }
  const methods = [method, method === 'head' && 'get']
  return (
    !!app.endpoints?.some((endpoint) => matches(endpoint, '(/|$)')) ||
    app.routes.some(
      (route) => methods.includes(route.method) && matches(route.path, route.path.endsWith('{wildcard}') ? '' : '$'),
    )
  )
}

function checkReferences({ document, by }: Base, lower: Part, mistakes: Mistakes): void {
  walkParts(document, (part) => {
    const { $ref } = part
    if (typeof $ref !== 'string' || (lookUp(document, $ref) ?? lookUp(lower, $ref)) !== undefined) return
    const fix = $ref.startsWith('#') ? 'Correct it' : 'The base must be one file, such as `redocly bundle` makes'
    if (by === 'file') mistakes.add(placeIn(part, '$ref'), `The $ref "${$ref}" leads nowhere. ${fix}`)
    else {
      mistakes.warn(undefined, by, `The $ref "${$ref}" leads nowhere, so it is left open. Register that component.`)
      delete part.$ref
    }
  })
}

/** Takes out the components that have been merged into the places that used them. */
function prune(document: Part, kept: readonly string[]): void {
  const reached = reachedFrom(document, [without(document, 'components'), ...kept.map(($ref) => ({ $ref }))])
  for (const { $ref, holder, name } of componentsOf(document)) if (!reached.has($ref)) delete holder[name]
}

/** The document with one base merged into it. `kept` gains the components that the base has and does not use, which stay. */
function mergeBase(lower: Part, base: Base, table: Table, kept: string[], mistakes: Mistakes): Part {
  const upper = base.document
  // @fastify/swagger numbers Fastify's shared schemas, and lists all of them.
  kept.push(...base.unused.filter(($ref) => !/\/def-\d+/.test($ref)))
  checkReferences(base, lower, mistakes)
  mistakes.refuse()
  const mergingIn = (ours: Part, theirs: Part): ((subject: string, fallback?: Place) => Merging) => {
    const misfit = misfitsIn(partOf(ours.components))
    return (subject, fallback) => ({
      base,
      ours,
      theirs,
      misfit,
      warn: (place, text) => mistakes.warn(place ?? fallback, subject, text),
    })
  }
  const components = mergeComponents(mergingIn(lower, upper), lower, upper)

  const paths = { ...partOf(lower.paths) }
  const mergingFor = mergingIn({ components }, { components })
  for (const { path, method, item, operation } of operationsOf(upper)) {
    const key = keyOf(method, path)
    const served = table.served.get(key)
    const ours = own(own(paths, path), method)
    const merging = mergingFor(key, served?.place)
    if (table.hidden.has(key)) continue
    if (!ours && !operation.responses) {
      merging.warn(
        placeIn(operation),
        'The app has no such route, so this is left out. Correct its path, or give it responses if something else answers there.',
      )
      continue
    }
    if (!ours && !item.servers && !operation.servers && !mayAnswer(table, method, path))
      merging.warn(
        placeIn(operation),
        'This is declared, but the app has no such route. Remove it, or give its path `servers` of its own if something else answers there.',
      )
    const answering = served ?? { envelopes: [], isUnbounded: () => true, place: undefined }
    paths[path] = {
      ...partOf(paths[path]),
      [method]: isRecord(ours) ? mergeOperation(merging, answering, ours, operation) : operation,
    }
  }
  for (const [path, item] of Object.entries(partOf(upper.paths))) {
    if (!path.startsWith('/')) paths[path] = item
    else if (paths[path]) paths[path] = merged(paths[path], without(partOf(item), ...METHODS))
  }
  const tags = new Map(itemsOf(lower.tags).map((tag) => [tag.name, tag]))
  for (const tag of itemsOf(upper.tags)) tags.set(tag.name, { ...tags.get(tag.name), ...tag })
  const rest = merged(without(lower, 'paths', 'components'), without(upper, 'paths', 'components')) as Part
  return { ...rest, ...(tags.size > 0 && { tags: [...tags.values()] }), paths, components }
}

/** The inferred document with each base merged into it. */
export function mergeBases(inferred: Part, bases: readonly Base[], table: Table, mistakes: Mistakes): Part {
  const kept: string[] = []
  const document = bases.reduce((lower, base) => mergeBase(lower, base, table, kept, mistakes), inferred)
  if (bases.length === 0) return document
  prune(document, kept)
  const tagsOn = (each: Part, which = (_: string): boolean => true): unknown[] =>
    operationsOf(each).flatMap(({ method, path, operation }) =>
      which(keyOf(method, path)) ? listOf(operation.tags) : [],
    )
  const shown = tagsOn(document)
  const ofHidden = [
    ...table.app.routes.flatMap(({ schema }) => listOf(schema?.tags)),
    ...bases.flatMap((base) => tagsOn(base.document, (key) => table.hidden.has(key))),
  ]
  const tags = itemsOf(document.tags).filter(({ name }) => shown.includes(name) || !ofHidden.includes(name))
  if (tags.length > 0) document.tags = tags
  else delete document.tags
  return document
}
