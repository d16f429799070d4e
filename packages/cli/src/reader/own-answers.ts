import ts from 'typescript'
import { isErrorType } from '../types/kinds'
import { isVague } from '../types/members'
import { claimsIn } from './claims'
import { answerInOwnWay, loseSight, send, throwTo } from './effects'
import { packageFault } from './faults'
import { ANY_TYPE, mediaTypesIn, noteRetyping } from './media-types'
import { mergedIn } from './merged'
import type { Content } from './reading'
import { isPayload } from './relays'
import type { Call, Run } from './run'
import { byType, holdsError, type Sketch, sketchOf } from './sketch'
import { split } from './split'
import { statusesGiven } from './statuses'
import { ownTypes, statusesOf, typesOf } from './typing'
import {
  isCallable,
  type Leaf,
  leavesOf,
  part,
  type Thing,
  UNDEFINED,
  UNKNOWN_CLASS,
  unknown,
  type Value,
} from './values'

// Answers in the framework's own way: what each method of each framework sends.

const SOME_TEXT: readonly Sketch[] = [{ kind: 'text' }]

const OF_EXCEPTION = 'HTTPException'

export const NO_CONTENT: Content = { as: 'data', body: [] }

/** The content of an answer that is given `value`. */
export function contentOf(run: Run, value: Value, as: Content['as'], more?: Partial<Content>): Content {
  const types = run.occasion === 'error' || holdsError(value) ? undefined : typesOf(value)
  if (!types) return { as, body: sketchOf(value), ...more }
  const { checker } = run.sources
  return { as, body: byType(types), claims: claimsIn(value), merged: mergedIn(checker, value), ...more }
}

/** The text that `JSON.stringify` has made is described by what that was given. */
function stringified(run: Run, value: Value): Content['parsed'] {
  const [leaf, other] = leavesOf(value)
  const [data, replacer = UNDEFINED] = leaf?.kind === 'thing' && leaf.maker?.name === 'JSON' ? leaf.maker.args : []
  const isPlain = leavesOf(replacer).every((each) => each.kind === 'live' && each.value == null)
  return data && isPlain && !other ? contentOf(run, data, 'json').body : undefined
}

const dataOf = (run: Run, value: Value, textType: string, bytesType = ANY_TYPE, more?: Partial<Content>): Content =>
  contentOf(run, value, 'data', { textType, bytesType, parsed: stringified(run, value), ...more })

/** What Fastify sends for a payload. */
export const fastifyContent = (run: Run, value: Value): Content =>
  dataOf(run, value, 'text/plain', 'application/octet-stream')

const literalIn = (value: Value | undefined): Thing | undefined => {
  const [leaf, other] = value ? leavesOf(value) : []
  return leaf?.kind === 'thing' && leaf.origin === 'literal' && !leaf.rest && !other ? leaf : undefined
}

/** `new Response(body, init)` and `Response.json(body, init)`. Undefined for a Response from elsewhere. */
export function responseOf(run: Run, leaf: Leaf): { statuses: (number | undefined)[]; content: Content } | undefined {
  const { name = '', args: [body = UNDEFINED, given] = [] } = (leaf.kind === 'thing' && leaf.maker) || {}
  if (name === OF_EXCEPTION)
    return { statuses: statusesOf((leaf as Thing).members.get('status')), content: exceptionContent(body as Thing) }
  const init = literalIn(given)
  if (!name.startsWith('Response') || (given && !init)) return undefined
  const status = init?.members.get('status')
  const mediaTypes = mediaTypesIn(init?.members.get('headers'))
  return {
    statuses: status ? statusesGiven(run, status).map((each) => (each === null ? 200 : each)) : [200],
    content:
      name === 'Response'
        ? dataOf(run, body, 'text/plain', ANY_TYPE, { mediaTypes, isApart: true })
        : contentOf(run, body, 'json', { mediaTypes, isApart: true }),
  }
}

function onHono(call: Call, method: string): Value {
  const { run, args } = call
  const [first = UNDEFINED, second, third] = args
  const init = literalIn(second)
  const status = init ? init.members.get('status') : second
  const given = status && statusesGiven(run, status)
  const mediaTypes = mediaTypesIn(third)
  const fixedType = (type: string): Partial<Content> => ({ mediaTypes: mediaTypes ?? [type] })
  const content =
    method === 'json'
      ? contentOf(run, first, 'json', fixedType('application/json'))
      : /^(text|html|render)$/.test(method)
        ? { as: 'data' as const, body: SOME_TEXT, ...fixedType(method === 'text' ? 'text/plain' : 'text/html') }
        : dataOf(run, first, 'text/plain', ANY_TYPE, {
            mediaTypes: mediaTypes ?? mediaTypesIn(init?.members.get('headers')),
          })
  // Hono takes an undefined status for none.
  if (!given || method === 'render' || given.includes(null))
    answerInOwnWay(call, undefined, typesOf(first) ?? [], content)
  const statuses = method === 'render' ? [] : (given?.filter((each) => each !== null) ?? [])
  return statuses.length > 0 ? answerInOwnWay(call, statuses, typesOf(first) ?? [], content) : part('done')
}

/** Express sends a file with whatever type it has, in part if that is asked for, and passes on what goes wrong. */
function sendFile(call: Call): Value {
  const content: Content = { as: 'bytes', body: [] }
  const { run } = call
  const { ways } = run
  const hasCallback = leavesOf(call.args.at(-1) ?? UNDEFINED).some(isCallable)
  for (const status of hasCallback ? [] : [403, 404, 412, 416])
    throwTo(call, packageFault({ name: 'Error', status, statusCode: status, expose: status !== 404 }, { classes: [] }))
  for (const statuses of [[206], [304], undefined]) {
    run.ways = ways
    answerInOwnWay(call, statuses, [], content)
  }
  return part('done')
}

function contentOnNode({ run, args: [first = UNDEFINED] }: Call, method: string): Content | undefined {
  const isExpress = run.route.framework === 'express'
  if (method === 'write') return { as: 'bytes', body: [] }
  if (method === 'end') return dataOf(run, first, ANY_TYPE)
  if (!isExpress) return method === 'send' ? fastifyContent(run, first) : undefined
  if (method === 'json') return contentOf(run, first, 'json')
  if (method === 'render') return { as: 'data', body: SOME_TEXT, textType: 'text/html' }
  return method === 'send' ? dataOf(run, first, 'text/html', 'application/octet-stream') : undefined
}

/** Reads a call of a method that sends a body. */
export function sendData(call: Call, method: string): Value {
  const { run, args } = call
  const { framework, hasPlugin } = run.route
  const [first] = args
  if (run.occasion === 'request' && isPayload(first)) {
    run.reading.relayed++
    return part('response')
  }
  const body = (first && typesOf(first)) ?? []
  if (framework === 'fastify' && method === 'send' && first) {
    const cases = split(first)
    const takesResults = !!hasPlugin && cases.some(({ side }) => side !== 'other')
    if (takesResults) send(call, first, 'answer', undefined)
    if (takesResults && cases.every(({ side }) => side !== 'other')) return part('response')
    if (isErrorPayload(first)) return throwTo(call, first)
    if (takesResults || (body.some(({ type }) => isErrorType(type)) && !holdsError(first)))
      return answerInOwnWay(call, [undefined], body)
  }
  loseSight({ ...call, args: args.slice(0, 1) }, 'is sent here')
  if (framework === 'hono') return onHono(call, method)
  // Express 4 also takes a status in place of the body, or beside it.
  const mayHoldStatus =
    framework === 'express' &&
    /^(send|json)$/.test(method) &&
    (args.length > 1 || (method === 'send' && body.some(({ type }) => type.flags & ts.TypeFlags.NumberLike)))
  if (framework === 'express' && /^(sendFile|download)$/.test(method)) return sendFile(call)
  const content = mayHoldStatus ? undefined : contentOnNode(call, method)
  // This ends an answer that has been written.
  if (method === 'end' && run.ways.every(({ isOver }) => isOver)) return part('done')
  const hasOwnStatus = mayHoldStatus || /^(sendFile|download|format)$/.test(method)
  return answerInOwnWay(call, hasOwnStatus ? [undefined] : undefined, body, content)
}

/** Whether Fastify takes a payload for an error. */
export function isErrorPayload(value: Value): boolean {
  const leaves = leavesOf(value)
  if (leaves.every((leaf) => leaf.kind === 'thing' && leaf.fault))
    return leaves.every((leaf) => (leaf as Thing).prototype !== Object.prototype)
  const isCaught =
    leaves.some((leaf) => leaf.kind === 'thing' && leaf.origin === 'outside') &&
    value.kind === 'seen' &&
    !value.isOfError &&
    ownTypes(value).every(({ type }) => isVague(type))
  const types = typesOf(value) ?? []
  return isCaught || (types.length > 0 && types.every(({ type }) => isErrorType(type) && !isLiteral(value)))
}

const isLiteral = (value: Value): boolean => !!literalIn(value)

/** Reads a redirect. Express takes its status first, and the others take it last. */
export function redirect(call: Call): Value {
  const { run, args } = call
  const { framework } = run.route
  const given = args.map(statusesOf).find((statuses) => !statuses.includes(undefined))
  const content: Content =
    framework === 'express' ? { as: 'data', body: SOME_TEXT, mediaTypes: ['text/plain', 'text/html'] } : NO_CONTENT
  const { ways } = run
  // Fastify keeps a status that has been set.
  const set = framework === 'fastify' && args.length < 2 ? ways.filter(({ status }) => status) : []
  const statuses = args.length > 1 ? (given ?? [undefined]) : [302]
  const ends = [set, ways.filter((way) => !set.includes(way))].map((some) => {
    run.ways = some
    if (some.length > 0)
      answerInOwnWay(call, some === set ? undefined : statuses, [], { ...content, hasLocation: true })
    return run.ways
  })
  run.ways = ends.flat()
  return part('done')
}

const STREAMS: Readonly<Record<string, string | undefined>> = {
  streamSSE: 'text/event-stream',
  streamText: 'text/plain',
}

/** Reads a call of a package that is known to answer: a stream, or the response of Hono's exception. */
export function answerOutside(call: Call, name: string, from: string | undefined): Value | undefined {
  const { run, node, args, receiver, isWritten } = call
  const [error] = receiver ? leavesOf(receiver) : []
  const status = name === 'getResponse' && error?.kind === 'thing' && error.fault && error.members.get('status')
  if (status) {
    const maker = { name: OF_EXCEPTION, args: [error] }
    return { ...unknown('unknown', { maker, prototype: UNKNOWN_CLASS }), members: new Map([['status', status]]) }
  }
  if (/\.headers\.(set|append)$/.test(isWritten ? (node as ts.CallExpression).expression.getText() : ''))
    noteRetyping(call)
  const stream: Content = { as: 'bytes', body: [] }
  if (from === 'hono/streaming' && name.startsWith('stream'))
    return answerInOwnWay(call, undefined, [], { ...stream, mediaTypes: STREAMS[name] ? [STREAMS[name]] : undefined })
  const isPiped = /^pipe(line)?$/.test(name) && args.some((arg) => leavesOf(arg).some(isResponse))
  const signature = isPiped && isWritten && run.sources.checker.getResolvedSignature(node as ts.CallExpression)
  const isOfNode = signature && /@types\/node\//.test(signature.declaration?.getSourceFile().fileName ?? '')
  return isOfNode ? answerInOwnWay(call, undefined, [], stream) : undefined
}

const isResponse = (leaf: Leaf): boolean => leaf.kind === 'part' && leaf.part === 'response' && !leaf.method

/** What Hono's HTTPException sends: its message, or the response that it was given. */
export function exceptionContent({ members }: Thing): Content {
  const hasOwn = leavesOf(members.get('res') ?? UNDEFINED).some((leaf) => leaf.kind !== 'live')
  return hasOwn ? { as: 'bytes', body: [], isApart: true } : { as: 'data', body: SOME_TEXT, mediaTypes: ['text/plain'] }
}
