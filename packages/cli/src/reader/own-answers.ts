import ts from 'typescript'
import { isErrorType } from '../types/kinds'
import { isVague } from '../types/members'
import { contentOf, dataOf, fastifyContent, literalIn, NO_CONTENT, SOME_TEXT } from './contents'
import { answerInOwnWay, loseSight, send, throwTo } from './effects'
import { packageFault } from './faults'
import { ANY_TYPE, mediaTypesIn } from './media-types'
import type { Content } from './reading'
import { isPayload } from './relays'
import type { Call } from './run'
import { holdsError } from './sketch'
import { split } from './split'
import { statusesGiven } from './statuses'
import { ownTypes, statusesOf, typesOf } from './typing'
import { isCallable, leavesOf, part, type Thing, UNDEFINED, type Value } from './values'

// Answers in the framework's own way: what each method of each framework sends.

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
  return isCaught || (types.length > 0 && types.every(({ type }) => isErrorType(type) && !literalIn(value)))
}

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
