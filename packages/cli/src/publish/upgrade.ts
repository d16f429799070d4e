import { isRecord, SCHEMAS, uniqueNames } from '../document/schemas'
import { isNote } from './compare'
import { inPlaceOf, lookUp, operationsOf, own, type Part, partOf, reachedFrom, resolved, walkParts } from './parts'
import { upgradeSwagger2 } from './swagger2'

function allowNull(schema: Part): void {
  if (schema.type !== undefined && !['$ref', 'allOf', 'anyOf', 'oneOf'].some((keyword) => keyword in schema)) {
    schema.type = [...new Set([schema.type, 'null'].flat())]
    if (Array.isArray(schema.enum) && !schema.enum.includes(null)) schema.enum.push(null)
    return
  }
  const rules = Object.entries(schema).filter(([keyword]) => !isNote(keyword))
  for (const [keyword] of rules) delete schema[keyword]
  if (rules.length > 0) schema.anyOf = [inPlaceOf(schema, Object.fromEntries(rules)), { type: 'null' }]
}

/** These words of OpenAPI 3.0 mean nothing in 3.1, though many write them there too. */
function upgradeSchema(schema: Part): void {
  for (const [flag, bound] of [
    ['exclusiveMinimum', 'minimum'],
    ['exclusiveMaximum', 'maximum'],
  ] as const) {
    if (typeof schema[flag] !== 'boolean') continue
    const isExclusive = schema[flag] && bound in schema
    if (isExclusive) schema[flag] = schema[bound]
    delete schema[isExclusive ? bound : flag]
  }
  if ('example' in schema && !('examples' in schema)) {
    schema.examples = [schema.example]
    delete schema.example
  }
  const { nullable } = schema
  if (typeof nullable === 'boolean') delete schema.nullable
  if (nullable === true) allowNull(schema)
}

/** Before 3.1, a member that is `readOnly` is required only of an answer, and one that is `writeOnly` only of a request. */
function withOneWayMembersOptional(document: Part): void {
  for (const [holder, keyword] of [
    ['requestBody', 'readOnly'],
    ['responses', 'writeOnly'],
  ] as const) {
    const roots = operationsOf(document).map(({ operation }) => ({ [holder]: operation[holder] }))
    const reached = [...reachedFrom(document, roots)].map(($ref) =>
      $ref.startsWith(SCHEMAS) ? { schema: lookUp(document, $ref) } : lookUp(document, $ref),
    )
    walkParts([roots, reached], (part, isSchema) => {
      if (!isSchema || !Array.isArray(part.required)) return
      const required = part.required.filter((name) => !resolved(document, partOf(own(part.properties, name)))[keyword])
      if (required.length > 0) part.required = required
      else delete part.required
    })
  }
}

/** A bundler refers to the first use of a part. That is about to be moved and merged, so such a part is taken out. */
function withoutReferencesToPaths(document: Part): void {
  const components = partOf(document.components)
  const claim = uniqueNames(Object.keys(partOf(components.schemas)))
  const names = new Map<unknown, string>()
  const taken: Part = {}
  walkParts(document, (part, isSchema) => {
    const target = String(part.$ref).startsWith('#/paths/') && lookUp(document, part.$ref)
    if (!isRecord(target)) return
    if (isSchema) {
      if (!names.has(target)) names.set(target, claim('Shared'))
      taken[names.get(target) as string] = target
      part.$ref = SCHEMAS + names.get(target)
    } else if (!JSON.stringify(target).includes(JSON.stringify(part.$ref))) {
      delete part.$ref
      Object.assign(part, { ...target, ...part })
    }
  })
  if (names.size > 0) document.components = { ...components, schemas: { ...partOf(components.schemas), ...taken } }
}

/** Rewrites a document of Swagger 2 or OpenAPI 3.0 as 3.1. Its parts are changed in place, and so keep their lines. */
export function upgrade(document: Part): void {
  const isOld = 'swagger' in document || /^3(\.0|$)/.test(String(document.openapi))
  if (/^2(\.0)?$/.test(String(document.swagger))) upgradeSwagger2(document)
  walkParts(document, (part, isSchema) => isSchema && upgradeSchema(part))
  withoutReferencesToPaths(document)
  if (isOld) withOneWayMembersOptional(document)
  if (/^3(\.[0-2](\.\d+)?)?$/.test(String(document.openapi ?? 3))) document.openapi = '3.1.0'
}
