import type { JsonSchema } from '@resp-result/core'
import type ts from 'typescript'
import { partOfTarget } from '../reader/hono-middleware'
import { FORMS } from '../reader/parsing'
import type { Check, Read } from '../reader/reading'
import { propertyType, unionMembers } from '../types/members'
import { celebrated } from './celebrate'
import type { Chain, Step } from './chain'
import type { Context } from './context'
import type { Input } from './request'
import { isRecord } from './schemas'
import { expectedBody, expectedQuery } from './unvalidated'
import { takesNothing } from './validators'

const PARTS = ['params', 'query', 'headers', 'body'] as const
const MOST_WAYS = 64

/** OpenAPI has other places for the first three, and no client chooses the rest. */
const UNLISTED_HEADERS =
  /^(accept|content-type|authorization|cookie|host|origin|referr?er|user-agent|connection|content-length|content-encoding|transfer-encoding|accept-encoding|forwarded|x-forwarded-.*|x-real-ip|cf-.*|sec-.*)$/i

/** What a route takes. */
export interface Inputs {
  /** A request is accepted if it passes every input of one of these. */
  readonly ways: readonly (readonly Input[])[]
  /** Whether a schema of the Fastify route checks the request. */
  readonly hasRouteSchema: boolean
}

/** What a validator's type still says, when it cannot be had or converted. */
function byType({ sources: { checker }, typeSchema }: Context, { type, part, node }: Check): JsonSchema {
  const input = ['~standard', 'types', 'input'].reduce(
    (holder, name) => holder && propertyType(checker, checker.getNonNullableType(holder), name),
    type?.(),
  )
  // The validator is reported as a whole.
  return input ? typeSchema(unionMembers(input), { what: part, node, warn: () => {} }) : {}
}

function filesSchema(files: NonNullable<Check['files']>): JsonSchema {
  const file = { type: 'string', format: 'binary' }
  const members = files.map(({ name, maxCount }) => [
    name,
    maxCount === 1 ? file : { type: 'array', items: file, ...(Number.isFinite(maxCount) && { maxItems: maxCount }) },
  ])
  return { type: 'object', properties: Object.fromEntries(members) }
}

function inputOf(context: Context, check: Check): Input {
  const { part, node, by, validator, files, mediaType } = check
  const common = { part, node, by, ...(mediaType && { mediaType }) }
  if (files) return { ...common, schema: filesSchema(files), optional: true }
  if (validator) {
    const schema = context.convert(validator, 'input', node) ?? byType(context, check)
    return { ...common, schema, source: validator, optional: part === 'body' && takesNothing(validator) }
  }
  const text =
    'These validators exist only while a request is handled, so their constraints are left out. Declare them outside the handler.'
  context.warn(node, text)
  return { ...common, schema: byType(context, check) }
}

/** The sets of validators that a request may have passed when a function is done with it, and has not refused it. */
function checksOf({ link, reading, isRival }: Step): (readonly Check[])[] {
  const { onward, passes, sent, ownAnswers, checks } = reading
  if (isRival || checks.length === 0) return [[]]
  const goesOn = [...onward, ...passes.flatMap(({ ways }) => ways)]
  const succeeds = [
    ...sent.flatMap(({ side, ways }) => (side === 'ok' ? ways : [])),
    ...ownAnswers.flatMap(({ statuses, ways }) =>
      ways.filter(({ status }) => (statuses ?? [status?.status]).some((each) => (each ?? 0) < 400)),
    ),
  ]
  const ways = succeeds.length > 0 && onward.length === 0 ? succeeds : goesOn
  // Where no success is in sight, it is not known which of them go together.
  if (ways.length === 0)
    return new Set(checks.map(({ part }) => part)).size < checks.length ? checks.map((check) => [check]) : [checks]
  return [
    ...(link.isChoice ? [[]] : []),
    ...new Map(ways.map((way) => [way.checks.map((check) => checks.indexOf(check)).join(), way.checks])).values(),
  ]
}

function fromRouteSchema(context: Context, node: ts.Node | undefined): Input[] {
  const { params, querystring, query = querystring, headers, body } = context.route.schema ?? {}
  const given = { params, query, headers, body }
  const input = (part: Input['part'], source: unknown): Input => ({
    part,
    schema: context.convert(source, 'input', node) ?? {},
    source,
    by: 'framework',
    node,
  })
  return PARTS.flatMap((part): Input[] => {
    const source = given[part]
    if (!isRecord(source) || !isRecord(source.content)) return source ? [input(part, source)] : []
    return Object.entries(source.content).map(([mediaType, content]) => ({
      ...input(part, (content as JsonSchema).schema),
      mediaType,
    }))
  })
}

/** A body that has been left open needs no second warning. */
const isOpenBody = ({ part, source }: Input): boolean => part === 'body' && !source

/** What a read adds to the inputs that validators describe. */
function fromRead(
  context: Context,
  { part, name, node, checker, isParsed, isVouched }: Read,
  known: readonly Input[],
  isShared: boolean,
  steps: readonly Step[],
): Input[] {
  const { warn, route } = context
  const has = (wanted: string | undefined, mediaType?: string): boolean =>
    known.some((input) => input.part === wanted && (!mediaType || input.mediaType === mediaType))
  const open = (text: string, ...mediaTypes: (string | undefined)[]): Input[] => {
    if (!isVouched) warn(node, text)
    return mediaTypes.map((mediaType) => ({
      part: 'body',
      schema: {},
      optional: true,
      by: 'framework',
      node,
      ...(mediaType && { mediaType }),
    }))
  }
  if (part === 'query' || part === 'headers' || part === 'cookies') {
    if (name !== undefined)
      return part === 'headers' && UNLISTED_HEADERS.test(name)
        ? []
        : [{ part, schema: { properties: { [name]: {} } }, by: 'framework', node }]
  }
  const bodies = ['get', 'head'].includes(route.method) ? [] : [undefined]
  if (checker)
    return open(
      `The input that ${checker} takes here cannot be read, so it is left open. Use extract in its place.`,
      ...(has('body') ? [] : bodies),
    )
  if (part === 'headers' || part === 'cookies')
    return open(`The name of this ${part.slice(0, -1)} is not known, so it is not listed. Write it as a constant.`)
  // Middleware of many routes that hands on all of a request or a body, as a tracer does, says nothing about any one of them.
  if (isShared && name === undefined && part !== 'query' && !isParsed) return []
  if (part === 'request' && name !== undefined) {
    const target = partOfTarget(name)
    const text = 'This input is checked by middleware whose schema cannot be read. Use extract in its place.'
    return has(target) ? [] : open(text, ...(target === 'body' ? bodies : []))
  }
  if (part === 'request') {
    const text =
      'The request is passed on here, so the inputs may be incomplete. Pass only what is needed, or write /** @answers none */ above the statement if it reads no input.'
    return open(text, ...(has('body') ? [] : bodies))
  }
  if (part === 'query')
    return has(part)
      ? []
      : open(
          'The query is read as a whole and without a validator, so its parameters may be incomplete. Read it with extract.',
        )
  if (part === 'files')
    return has('body', 'multipart/form-data')
      ? []
      : open(
          'An upload is read without a validator, so it is left open. To accept that, write /** @answers none */ above the statement.',
          'multipart/form-data',
        )
  const types = part === 'form' ? FORMS : bodies
  // The files of an upload do not describe its other fields.
  const isChecked = known.some(
    ({ part, source, schema, mediaType }) => part === 'body' && (source || !schema.properties || !mediaType),
  )
  if (isChecked || types.length === 0 || (part !== 'body' && part !== 'form')) return []
  const expected = part === 'body' && !has('body') ? expectedBody(context, steps) : undefined
  const { schema = {}, isExact, isRequired, doubt } = expected ?? {}
  const text = doubt
    ? `The body is read without a validator, and is left open, since ${doubt}, or read it with extract.`
    : 'The body is read without a validator, so it is left open. Read it with extract.'
  if (!isExact && !isVouched) warn(node, text)
  return types.map((mediaType) => ({
    part: 'body',
    schema,
    optional: !isRequired,
    by: 'framework',
    node,
    ...(mediaType && { mediaType }),
  }))
}

/** The inputs of a route: its validators, its Fastify schema, and what its functions read. */
export function readInputs(context: Context, { route, steps }: Chain): Inputs {
  const node = steps.at(-1)?.reading.node
  const declared = fromRouteSchema(context, node)
  const inputs = new Map(
    steps.flatMap(({ reading }) => reading.checks).map((check) => [check, inputOf(context, check)]),
  )
  const held = new Map(steps.map((step) => [step, celebrated(route, step)]))
  const always = [
    ...declared,
    ...[...held.values()].flatMap((checks = []) => checks.map((check) => inputOf(context, check))),
  ]
  const validated = [...always, ...inputs.values()]
  const others = steps.filter((step) => !held.get(step))
  const typed = validated.some(({ part }) => part === 'query') ? [] : expectedQuery(context, others)
  always.push(...typed)
  for (const step of others) {
    for (const read of step.reading.reads) {
      const known = [...validated, ...typed, ...always.filter(isOpenBody)]
      always.push(...fromRead(context, read, known, step.link.isShared, others))
    }
  }
  const { version } = route.constraints ?? {}
  if (version) {
    const schema = { properties: { 'accept-version': { type: 'string' } }, required: ['accept-version'] }
    always.push({ part: 'headers', schema, by: 'framework', node })
  }

  let ways: (readonly Input[])[] = [[]]
  for (const step of steps) {
    ways = ways.flatMap((way) =>
      checksOf(step).map((checks) => [...way, ...checks.map((check) => inputs.get(check) as Input)]),
    )
    if (ways.length <= MOST_WAYS) continue
    context.warn(
      step.reading.node,
      'There are too many ways to pass the validators of this route, so its inputs are left open. Join them into fewer.',
    )
    ways = [[], ...[...inputs.values()].map((input) => [input])]
    break
  }
  return {
    ways: ways.map((way) => [...declared, ...way, ...always.slice(declared.length)]),
    hasRouteSchema: declared.length > 0,
  }
}
