import { fromSwagger2 } from '../app/security-schemes'
import { isRecord, listOf, mapValues } from '../document/schemas'
import { inPlaceOf, itemsOf, operationsOf, type Part, partOf, partsOf, resolved, walkParts } from './parts'

const OF_PARAMETER = /^(name|in|description|required|allowEmptyValue|x-.*)$/
const STYLES: Part = { ssv: 'spaceDelimited', pipes: 'pipeDelimited' }

/** A parameter or a header has the keywords of its schema among its own. */
function withSchema(given: Part): Part {
  const { collectionFormat: format = 'csv', ...rest } = given
  const those = (isOwn: boolean): Part =>
    Object.fromEntries(Object.entries(rest).filter(([key]) => OF_PARAMETER.test(key) === isOwn))
  const isJoined = given.in === 'query' && given.type === 'array' && format !== 'multi'
  return inPlaceOf(given, {
    ...those(true),
    ...(isJoined && { style: STYLES[String(format)] ?? 'form', explode: false }),
    schema: inPlaceOf(given, those(false)),
  })
}

const contentOf = (types: unknown, fallback: string, media: (type: string) => Part): Part =>
  Object.fromEntries(listOf<string>(types ?? [fallback]).map((type) => [type, media(type)]))

function requestBodyOf(parameters: readonly Part[], consumes: unknown): Part | undefined {
  const body = parameters.find((parameter) => parameter.in === 'body')
  if (body) {
    const { schema, name: _name, in: _in, ...rest } = body
    return inPlaceOf(body, { ...rest, content: contentOf(consumes, 'application/json', () => ({ schema })) })
  }
  const fields = parameters.filter((parameter) => parameter.in === 'formData').map(withSchema)
  if (fields.length === 0) return undefined
  const members = fields.map(({ name, description, schema }) => [
    name,
    { ...partOf(schema), ...(!!description && { description }) },
  ])
  const required = fields.filter((field) => field.required).map(({ name }) => name)
  const schema = { type: 'object', properties: Object.fromEntries(members), ...(required.length > 0 && { required }) }
  const hasFile = fields.some((field) => partOf(field.schema).type === 'file')
  const usual = hasFile ? 'multipart/form-data' : 'application/x-www-form-urlencoded'
  return { required: required.length > 0, content: contentOf(consumes, usual, () => ({ schema })) }
}

function responseOf(given: Part, produces: unknown): Part {
  const { schema, examples, headers, ...rest } = given
  const media = (type: string): Part => ({
    schema,
    ...(type in partOf(examples) && { example: partOf(examples)[type] }),
  })
  return inPlaceOf(given, {
    ...rest,
    ...(isRecord(headers) && { headers: mapValues(headers, (header) => withSchema(partOf(header))) }),
    ...(!!schema && { content: contentOf(produces, 'application/json', media) }),
  })
}

/** Rewrites a document of Swagger 2, which @fastify/swagger writes by default, in the form of OpenAPI 3. */
export function upgradeSwagger2(document: Part): void {
  const { host, basePath = '', schemes, definitions, securityDefinitions } = document
  const inline = (part: Part): Part => resolved(document, part)
  for (const { item, operation } of operationsOf(document)) {
    const { consumes = document.consumes, produces = document.produces } = operation
    const all = [...itemsOf(item.parameters), ...itemsOf(operation.parameters)].map(inline)
    const parameters = [...new Map(all.map((each) => [`${each.in} ${each.name}`, each])).values()]
    const requestBody = requestBodyOf(parameters, consumes)
    const responses = partsOf(operation.responses).map(([status, each]) => [status, responseOf(inline(each), produces)])
    for (const key of ['consumes', 'produces', 'schemes']) delete operation[key]
    Object.assign(
      operation,
      requestBody && { requestBody },
      responses.length > 0 && { responses: Object.fromEntries(responses) },
      {
        parameters: parameters.filter((each) => each.in !== 'body' && each.in !== 'formData').map(withSchema),
      },
    )
  }
  for (const [, item] of partsOf(document.paths)) delete item.parameters
  const origins = host ? listOf<string>(schemes ?? ['']).map((scheme) => `${scheme && `${scheme}:`}//${host}`) : ['']
  if (host || basePath) document.servers = origins.map((origin) => ({ url: `${origin}${basePath}` }))
  document.components = {
    schemas: definitions ?? {},
    securitySchemes: mapValues(partOf(securityDefinitions), (scheme) =>
      inPlaceOf(partOf(scheme), fromSwagger2(partOf(scheme))),
    ),
  }
  for (const key of 'swagger host basePath schemes consumes produces definitions securityDefinitions parameters responses'.split(
    ' ',
  ))
    delete document[key]
  walkParts(document, (part, isSchema) => {
    if (typeof part.$ref === 'string') part.$ref = part.$ref.replace('#/definitions/', '#/components/schemas/')
    if (!isSchema) return
    if (part.type === 'file') Object.assign(part, { type: 'string', format: 'binary' })
    if (typeof part.discriminator === 'string') part.discriminator = { propertyName: part.discriminator }
    if (part['x-nullable'] === true) part.nullable = true
    delete part['x-nullable']
  })
}
