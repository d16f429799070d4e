import { isErrorType } from '../types/kinds'
import { attach, attachedTo } from './attached'
import { namesIn } from './compute'
import { fork } from './conditions'
import { SOME_TEXT } from './contents'
import { answerInOwnWay, goOn, noteRead, readUnnamed, readWhole, setStatus, throwTo } from './effects'
import { seen } from './frame'
import { noteMediaType } from './media-types'
import { callOutside } from './outside'
import { redirect, sendData } from './own-answers'
import { isHarmless, packageOf } from './packages'
import { added, CHAINED, HARMLESS, isHono, READS_BODY, SENDS } from './parts'
import type { Read } from './reading'
import { callSensible } from './refusing'
import { type Call, invoke } from './run'
import { constantsOf, typesOf } from './typing'
import { leavesOf, type Part, type PartName, part, UNDEFINED, unknown, type Value } from './values'

// What the methods of each framework's request and response do. A method that is not listed is not taken for harmless.

function callNext(call: Call): Value {
  const { run } = call
  const [given = call.rest ?? UNDEFINED, payload] = call.args
  if (payload) run.payloads.push({ node: call.node, value: payload })
  const words = constantsOf(given)
  if (isHono(run) || words?.every((word) => !word)) {
    run.reading.resumes ??= call.node
    return goOn(call)
  }
  if (words?.every((word) => word === 'route' || word === 'router')) return goOn(call, true)
  // A callback's error may be none. What is caught, or made on the spot, is one.
  const mayBeNone =
    run.link.role !== 'handler' &&
    !leavesOf(given).some((leaf) => leaf.kind === 'thing' && leaf.isPresent) &&
    fork(run.ways, given)[1].length > 0
  if (mayBeNone && !typesOf(given)?.every(({ type }) => isErrorType(type))) goOn(call)
  return throwTo(call, given)
}

function callRequest(call: Call, { part: name, method = '' }: Part): Value {
  const { run, node, args } = call
  const names = namesIn(run, args[0])
  const readsByName = (from: Read['part']): void => {
    for (const each of names ?? []) noteRead(run, { part: from, name: each, node })
    if (names) return
    readWhole(run, part(from as PartName), node)
    readUnnamed(run, from as PartName, node)
  }
  if (name !== 'request') {
    if (/^(get|getAll|has|hasOwnProperty)$/.test(method)) readsByName(name as Read['part'])
    else if (!/^(set|append|delete)$/.test(method)) readWhole(run, part(name), node)
  } else if (/^(get|header|query|queries)$/.test(method)) {
    const from = method.startsWith('quer') ? 'query' : 'headers'
    if (args.length === 0) return part(from)
    readsByName(from)
  } else if (method === 'param') {
    // Express 4 looks in the query too.
    if (!isHono(run) && !run.route.parameters.some(({ ownName }) => names?.includes(ownName))) readsByName('query')
    if (args.length === 0) return part('params')
  } else if (method === 'clone') return part('request')
  else if (method === 'valid') {
    for (const target of names ?? ['']) noteRead(run, { part: 'request', name: target, node })
  } else if (Object.hasOwn(READS_BODY, method) || (/^on/.test(method) && names?.includes('data'))) {
    noteRead(run, { part: READS_BODY[method] ?? 'body', node, isParsed: true })
    run.reading.parsesBody ||= /^(json|parseBody|formData)$/.test(method)
    callOutside({ ...call, receiver: undefined }, unknown(), undefined)
    return { ...part('body'), isForm: READS_BODY[method] === 'form' }
  } else callOutside({ ...call, receiver: undefined }, unknown(), undefined)
  return unknown()
}

function callResponse(call: Call, leaf: Part): Value {
  const { run, args } = call
  const { method = '' } = leaf
  const self = part(leaf.part)
  if (leaf.part === 'response' || method === 'header') noteMediaType(call, method)
  if (leaf.part === 'context' && /^(get|set)$/.test(method)) {
    const [key] = namesIn(run, args[0]) ?? ['']
    if (method === 'get') return seen(call.node, call.frame, attachedTo(run, 'locals', key as string), { varies: true })
    attach(run, 'locals', key as string, args[1] ?? UNDEFINED)
  } else if (method === 'status' || method === 'code') setStatus(call, args[0])
  else if (method === 'writeHead') setStatus(call, args[0])
  else if (method === 'sendStatus') {
    setStatus(call, args[0])
    answerInOwnWay(call, undefined, [], { as: 'data', body: SOME_TEXT, mediaTypes: ['text/plain'] })
  } else if (method === 'redirect') return redirect(call)
  else if (SENDS.has(method)) {
    if (!isHono(run))
      for (const callback of args.slice(1))
        callOutside({ ...call, receiver: undefined, args: [callback] }, unknown(), undefined)
    return sendData(call, method)
  } else if (HARMLESS.has(method)) {
    // A listener runs once the answer is out.
    return /^(on|once|addListener|prependListener)$/.test(method) ? self : unknown()
  } else if (!CHAINED.has(method)) {
    const own = added(run, 'response', method, call.node)
    const fn = own?.kind === 'live' ? (own.value as never) : undefined
    if (own && fn && !packageOf(fn)) return invoke({ ...call, receiver: self }, own)
    const from = fn && packageOf(fn)
    if (fn && from === '@fastify/sensible') return callSensible(call, fn)
    if ((from !== 'fastify' && from !== 'express' && isHarmless(from)) || /^(jwtSign|generateCsrf)$/.test(method))
      return unknown()
    return answerInOwnWay(call, [undefined], [])
  }
  return isHono(run) ? UNDEFINED : self
}

/** Reads a call of `next`, or of a method of the request or the response. */
export function callPart(call: Call, leaf: Part): Value {
  if (leaf.part === 'next') return callNext(call)
  if (leaf.part === 'response' || leaf.part === 'context') return callResponse(call, leaf)
  if (leaf.part !== 'reject') return callRequest(call, leaf)
  leaf.thrown?.push({ value: call.args[0] ?? UNDEFINED, ways: call.run.ways })
  return UNDEFINED
}
