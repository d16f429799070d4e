import { reasonPhrase } from '@resp-result/core/internal'
import { NAMED } from '../app/paths'
import { isRecord, listOf, sorted } from '../document/schemas'
import { keyOf } from './merge-document'
import { itemsOf, operationsOf, own, type Part, partOf, partsOf, resolved, walkParts } from './parts'
import { BUILT_IN } from './security'

// What a document needs to pass a linter, where neither the code nor a base has given it.

const ORDER = ['openapi', 'info', 'servers', 'security', 'tags', 'paths']
const OPERATION_ORDER = ['operationId', 'summary', 'description', 'tags']

const KEYWORDS = new Set(
  `$id $schema $ref $anchor $dynamicRef $dynamicAnchor $defs $comment $vocabulary definitions type enum const allOf anyOf
  oneOf not if then else properties patternProperties additionalProperties unevaluatedProperties propertyNames required
  dependentRequired dependentSchemas minProperties maxProperties items prefixItems unevaluatedItems contains minContains
  maxContains minItems maxItems uniqueItems minimum maximum exclusiveMinimum exclusiveMaximum multipleOf minLength
  maxLength pattern format contentEncoding contentMediaType contentSchema title description default deprecated readOnly
  writeOnly example examples discriminator externalDocs xml`.split(/\s+/),
)

/** A validator may have keywords of its own, such as Ajv's `errorMessage`. OpenAPI has a place for those. */
function withKnownKeywords(schema: Part): void {
  for (const keyword of Object.keys(schema)) {
    const isSound = KEYWORDS.has(keyword) && (keyword !== 'examples' || Array.isArray(schema.examples))
    if (isSound || keyword.startsWith('x-')) continue
    schema[`x-${keyword}`] = schema[keyword]
    delete schema[keyword]
  }
}

const inOrder = (part: Part, first: readonly string[]): Part => ({
  ...Object.fromEntries(first.filter((key) => key in part).map((key) => [key, undefined])),
  ...part,
})

/** The first segment that is neither a parameter, `api` nor a version, as the document's own tags spell it. */
function defaultTags(path: string, spellings: readonly string[]): string[] {
  const segment = path
    .split('/')
    .find((each) => each !== '' && !/\{|^(api|v\d+(\.\d+)*((alpha|beta)\d*)?|\d+(\.\d+)+)$/i.test(each))
  return segment ? [spellings.find((name) => name.toLowerCase() === segment.toLowerCase()) ?? segment] : []
}

/** Gives a part of a base what it has left to code that does not speak of it either. */
function complete(part: Part): void {
  for (const [status, response] of partsOf(part.responses))
    if (!response.$ref && !status.startsWith('x-'))
      response.description ??= Number(status) ? reasonPhrase(Number(status)) : 'Any other answer'
  for (const each of [part.parameters, part.headers].flatMap((all) => Object.values(Object(all)).filter(isRecord))) {
    if (!each.$ref && !each.content) each.schema ??= {}
    if (each.in === 'path') each.required = true
  }
  if (part.operationId && isRecord(part.requestBody) && part.responses && !part.requestBody.$ref)
    part.requestBody.content ??= {}
}

/** The document with its defaults, in the order in which it is read. */
export function finish(document: Part): Part {
  const operations = operationsOf(document)
  const spellings = [
    ...itemsOf(document.tags).map(({ name }) => String(name)),
    ...operations.flatMap(({ operation }) => listOf<string>(operation.tags)),
  ]
  for (const { path, method, item, operation } of operations) {
    const tags = defaultTags(path, spellings)
    const listed = itemsOf(operation.parameters).map((each) => resolved(document, each))
    const missing = (path.match(NAMED) ?? [])
      .map((name) => ({ name: name.slice(1, -1), in: 'path', required: true, schema: { type: 'string' } }))
      .filter(({ name }) => !listed.some((each) => each.in === 'path' && each.name === name))
    if (missing.length > 0) operation.parameters = [...missing, ...itemsOf(operation.parameters)]
    operation.summary ||= keyOf(method, path)
    if (tags.length > 0) operation.tags ??= tags
    item[method] = inOrder(operation, OPERATION_ORDER)
  }
  if (Object.keys(partOf(document.webhooks)).length === 0) delete document.webhooks
  const components = partOf(document.components)
  const schemes = { ...partOf(components.securitySchemes) }
  walkParts(document, (part, isSchema) => {
    if (isSchema) return withKnownKeywords(part)
    complete(part)
    for (const name of itemsOf(part.security).flatMap(Object.keys))
      if (own(BUILT_IN, name)) schemes[name] ??= BUILT_IN[name]
  })
  const servers = itemsOf(document.servers).map((server) => ({
    ...server,
    url: String(server.url).replace(/(?<=.)\/$/, ''),
  }))
  const rest = Object.entries(components).filter(
    ([kind, all]) => kind.startsWith('x-') || Object.keys(partOf(all)).length > 0,
  )
  return inOrder(
    {
      ...document,
      servers: servers.length > 0 ? servers : [{ url: '/' }],
      security: document.security ?? [],
      components: {
        ...Object.fromEntries(rest),
        schemas: sorted(Object.entries(partOf(components.schemas))),
        ...(Object.keys(schemes).length > 0 && { securitySchemes: schemes }),
      },
    },
    ORDER,
  )
}
