import type { App, Declaration, Report } from '../app/route'
import { without } from '../document/schemas'
import { align } from './align'
import { readBaseFile } from './base-file'
import { ENFORCER, enforcedInputs } from './enforced'
import type { Mistakes } from './mistakes'
import { componentsOf, METHODS, operationsOf, own, type Part, partOf, partsOf, reachedFrom } from './parts'
import { upgrade } from './upgrade'
import { validateBase } from './validate'

/** A document that the inferred one is merged with. It is OpenAPI 3.1, and has the app's paths. */
export interface Base {
  readonly document: Part
  readonly by: Declaration['by'] | typeof ENFORCER | 'file'
  /** Whether it is made of Fastify's route schemas, which the inferred document already has wherever they hold. */
  readonly isOfRouteSchemas: boolean
  /** The references of the components that it has, and does not use itself. */
  readonly unused: readonly string[]
}

/** What a base says of one operation. */
export const operationIn = ({ document }: Base, path: string, method: string): Part | undefined =>
  own(own(document.paths, path), method) as Part | undefined

/** Takes out what @fastify/swagger writes where it has been told nothing. */
function withoutFillers(document: Part): void {
  for (const { operation } of operationsOf(document)) {
    for (const [status, response] of partsOf(operation.responses)) {
      if (response.description === 'Default Response') delete response.description
      if (status === '200' && Object.keys(response).length === 0) delete partOf(operation.responses)[status]
    }
  }
}

function unusedIn(document: Part): string[] {
  const used = reachedFrom(document, without(document, 'components'))
  return componentsOf(document).flatMap(({ $ref }) => (used.has($ref) ? [] : $ref))
}

function fromApp({ by, document, writtenPaths }: Declaration, { routes }: App, mistakes: Mistakes): Base {
  upgrade(document)
  const unused = unusedIn(document)
  if (writtenPaths) withoutFillers(document)
  const byHand = operationsOf(document).filter(({ path }) => !writtenPaths || writtenPaths.includes(path))
  const written = new Set(byHand.map(({ operation }) => operation.responses))
  align(document, routes, mistakes)
  // @fastify/swagger also lists what this command leaves out, such as each method of `all`.
  const known = new Set(routes.map(({ method, path }) => `${method} ${path}`))
  for (const [path, item] of partsOf(document.paths))
    for (const [method, { responses }] of partsOf(item))
      if (responses && !written.has(responses) && !(METHODS.includes(method) && known.has(`${method} ${path}`)))
        delete item[method]
  return { document, by, isOfRouteSchemas: !!writtenPaths, unused }
}

/** The bases, the one that wins last. It refuses a file that is no OpenAPI. */
export async function readBases(app: App, file: string | undefined, mistakes: Mistakes): Promise<Base[]> {
  const failures: Report[] = []
  const bases = (app.declarations?.(failures) ?? []).map((each) => fromApp(each, app, mistakes))
  for (const { place, subject, text } of failures) mistakes.warn(place, subject, text)
  for (const document of await enforcedInputs(app, file))
    bases.push({ document, by: ENFORCER, isOfRouteSchemas: false, unused: [] })
  if (file === undefined) return bases
  const document = await readBaseFile(file)
  upgrade(document)
  await validateBase(document, mistakes)
  mistakes.refuse()
  const unused = unusedIn(document)
  align(document, app.routes, mistakes)
  return [...bases, { document, by: 'file', isOfRouteSchemas: false, unused }]
}
