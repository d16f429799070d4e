import { realpathSync } from 'node:fs'
import type { App, Route } from '../app/route'
import { isRecord, mapValues, without } from '../document/schemas'
import { packageOf, variablesOf } from '../reader/packages'
import { align } from './align'
import { readBaseFile } from './base-file'
import { Mistakes } from './mistakes'
import { lookUp, operationsOf, type Part, partOf } from './parts'
import { upgrade } from './upgrade'

// express-openapi-validator holds each request against a document, so what that says of inputs is true. What it says of
// answers may not be, and is left to the code.

export const ENFORCER = 'express-openapi-validator'

/** A copy with each reference in place, so that no component of that document changes one of ours. */
function inlined(document: Part, value: unknown, above: readonly unknown[] = []): unknown {
  if (Array.isArray(value)) return value.map((item) => inlined(document, item, above))
  if (!isRecord(value)) return value
  const { $ref, discriminator } = value
  // A discriminator tells references apart.
  const kept = Object(discriminator).propertyName ? without(value, 'discriminator') : value
  if (typeof $ref !== 'string') return mapValues(kept, (member) => inlined(document, member, above))
  const target = lookUp(document, $ref)
  if (target === undefined) throw new Error(`${$ref} is in another file`)
  return above.includes($ref) ? {} : inlined(document, target, [...above, $ref])
}

async function inputsOf(spec: unknown, routes: readonly Route[]): Promise<Part> {
  const document = typeof spec === 'string' ? await readBaseFile(spec) : partOf(JSON.parse(JSON.stringify(spec)))
  upgrade(document)
  align(document, routes, new Mistakes())
  const paths: Record<string, Part> = {}
  for (const { path, method, operation } of operationsOf(document)) {
    if (!routes.some((route) => route.path === path && route.method === method)) continue
    const { parameters, requestBody } = operation
    paths[path] = { ...paths[path], [method]: inlined(document, { parameters, requestBody }) }
  }
  return { paths }
}

/** The inputs that each such validator of the app enforces. One whose document cannot be read keeps its warning. */
export async function enforcedInputs({ routes }: App, baseFile: string | undefined): Promise<Part[]> {
  const bySpec = new Map<unknown, Set<Route>>()
  for (const route of routes) {
    const link = route.chain.find(({ fn }) => fn.name === 'requestMiddleware' && packageOf(fn) === ENFORCER)
    const { apiSpec } = Object(Object(variablesOf(link?.fn).get('self')).options)
    if (apiSpec) bySpec.set(apiSpec, (bySpec.get(apiSpec) ?? new Set()).add(route))
  }
  const all = await Promise.allSettled(
    [...bySpec].map(async ([spec, behind]) =>
      typeof spec === 'string' && realpathSync(spec) === baseFile ? [] : inputsOf(spec, [...behind]),
    ),
  )
  return all.flatMap<Part>((each) => (each.status === 'fulfilled' ? each.value : []))
}
