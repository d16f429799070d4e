import type { JsonSchema } from '@resp-result/core'
import type ts from 'typescript'
import { propertyType, unionMembers } from '../types/members'
import { placeOf } from '../types/program'
import type { Step } from './chain'
import type { Context } from './context'
import { allOf, isRecord, mapValues } from './schemas'
import { takesNothing } from './validators'

const PARTS = ['params', 'query', 'headers', 'body'] as const

/** A schema that one part of the request must pass. */
interface Input {
  readonly part: (typeof PARTS)[number]
  readonly schema: JsonSchema
  readonly optional?: boolean
  readonly mediaType?: string
}

/** What a route takes, and who checks it. */
export interface Inputs {
  readonly parameters: readonly object[]
  readonly requestBody: object | undefined
  /** Whether a schema of the Fastify route checks the request. */
  readonly hasRouteSchema: boolean
}

/** What the types still say when the validators themselves cannot be had. */
function byTypes({ sources: { checker }, typeSchema }: Context, argument: ts.Expression): Input[] {
  return PARTS.flatMap((part) => {
    const validator = propertyType(checker, checker.getTypeAtLocation(argument), part)
    if (!validator) return []
    const input = ['~standard', 'types', 'input'].reduce<ts.Type | undefined>(
      (type, name) => type && propertyType(checker, checker.getNonNullableType(type), name),
      validator,
    )
    // The validator is reported as a whole.
    const site = { what: part, node: argument, warn: () => {} }
    return { part, schema: input ? typeSchema(unionMembers(input), site) : {} }
  })
}

function fromExtract(context: Context, { link, usage }: Step): Input[] {
  return (usage?.extracts ?? []).flatMap(({ call }) => {
    const argument = call.arguments[1]
    if (!argument) return []
    const schemas = context.app.argumentAt(placeOf(argument), link.fn)?.value
    if (!isRecord(schemas)) {
      context.warn(
        argument,
        'These validators exist only while a request is handled, so their constraints are left out. Declare them outside the handler.',
      )
      return byTypes(context, argument)
    }
    return PARTS.filter((part) => schemas[part]).map((part) => ({
      part,
      schema:
        context.convert(schemas[part], 'input', argument) ??
        byTypes(context, argument).find((input) => input.part === part)?.schema ??
        {},
      optional: part === 'body' && takesNothing(schemas[part]),
    }))
  })
}

function fromRouteSchema(context: Context, node: ts.Node | undefined): Input[] {
  const { params, querystring, query = querystring, headers, body } = context.route.schema ?? {}
  const given = { params, query, headers, body }
  const convert = (source: unknown): JsonSchema => context.convert(source, 'input', node) ?? {}
  return PARTS.flatMap((part): Input[] => {
    const source = given[part]
    if (!isRecord(source) || !isRecord(source.content)) return source ? [{ part, schema: convert(source) }] : []
    return Object.entries(source.content).map(([mediaType, content]) => ({
      part,
      mediaType,
      schema: convert((content as JsonSchema).schema),
    }))
  })
}

interface Member {
  readonly schemas: JsonSchema[]
  required: boolean
}

/** The named members of the schemas of one part. Those of a union are each optional. */
function membersOf({ components }: Context, schemas: readonly JsonSchema[]): Map<string, Member> {
  const members = new Map<string, Member>()
  const seen = new Set<JsonSchema>()
  const add = (given: JsonSchema, binding: boolean): void => {
    const schema = components.resolve(given)
    if (seen.has(schema)) return
    seen.add(schema)
    for (const [name, property] of Object.entries((schema.properties ?? {}) as Record<string, JsonSchema>)) {
      const member = members.get(name) ?? { schemas: [], required: false }
      members.set(name, member)
      if (!binding) continue
      member.schemas.push(property)
      member.required ||= Array.isArray(schema.required) && schema.required.includes(name)
    }
    for (const part of (schema.allOf ?? []) as JsonSchema[]) add(part, binding)
    const choices = ((schema.anyOf ?? schema.oneOf ?? []) as JsonSchema[]).filter(({ type }) => type !== 'null')
    for (const choice of choices) add(choice, binding && choices.length === 1)
  }
  for (const schema of schemas) add(schema, true)
  return members
}

function parameter(name: string, location: string, { schemas, required }: Member): object {
  const schema = allOf(schemas)
  const { description, deprecated } = schema
  return {
    name,
    in: location,
    ...(required && { required }),
    ...(description !== undefined && { description }),
    ...(deprecated === true && { deprecated }),
    schema,
  }
}

function requestBody(context: Context, bodies: readonly Input[]): object {
  const byType: Record<string, JsonSchema[]> = {}
  for (const { schema, mediaType } of bodies) {
    const hasFile = /"(format|contentEncoding)":"binary"/.test(JSON.stringify(context.components.resolve(schema)))
    const type = mediaType ?? (hasFile ? 'multipart/form-data' : 'application/json')
    byType[type] = [...(byType[type] ?? []), schema]
  }
  return {
    required: bodies.some(({ optional }) => !optional),
    content: mapValues(byType, (schemas) => ({ schema: allOf(schemas) })),
  }
}

/** The parameters and the body of a route, from every `extract` in its chain and from its Fastify schema. */
export function describeInputs(context: Context, steps: readonly Step[]): Inputs {
  const declared = fromRouteSchema(context, steps.at(-1)?.node)
  const inputs = [...declared, ...steps.flatMap((step) => fromExtract(context, step))]
  const of = (wanted: Input['part']): Input[] => inputs.filter(({ part }) => part === wanted)
  const [params, query, headers] = PARTS.slice(0, 3).map((part) =>
    membersOf(
      context,
      of(part).map(({ schema }) => schema),
    ),
  ) as [Map<string, Member>, Map<string, Member>, Map<string, Member>]

  const bodies = of('body')
  for (const { usage, link } of steps) {
    for (const name of usage?.query ?? []) if (!query.has(name)) query.set(name, { schemas: [], required: false })
    // Middleware that reads the body, such as a logger, says nothing about what each of its routes takes.
    for (const { node, part } of link.role === 'handler' ? (usage?.reads ?? []) : []) {
      if (part === 'validated')
        context.warn(node, 'This input is checked by middleware whose schema cannot be read. Use extract in its place.')
      else if (bodies.length === 0) {
        context.warn(node, 'The body is read without a validator, so it is left open. Read it with extract.')
        bodies.push({ part, schema: {}, optional: true })
      }
    }
  }

  const inPath = context.route.parameters.map(({ name, pattern }) => {
    const schemas = params.get(name)?.schemas ?? [{ type: 'string', ...(pattern && { pattern }) }]
    return parameter(name, 'path', { schemas, required: true })
  })
  return {
    parameters: [
      ...inPath,
      ...[...query].map(([name, member]) => parameter(name, 'query', member)),
      ...[...headers].map(([name, member]) => parameter(name, 'header', member)),
    ],
    requestBody: bodies.length > 0 ? requestBody(context, bodies) : undefined,
    hasRouteSchema: declared.length > 0,
  }
}
