import ts from 'typescript'
import { inspect } from '../app/inspect'
import { type Fn, markOf } from '../app/links'
import { closureOf } from '../app/marks/registry'
import { excerpt, unaliased } from '../types/syntax'
import { callBuiltIn, keep } from './builtins'
import { functionOf } from './closures'
import { callTest } from './comparisons'
import { namesIn } from './compute'
import { goOn, LOGS, loseSight, nameOf, noteRead, readUnnamed } from './effects'
import { makeError } from './made-errors'
import { anyMember } from './members'
import { callMiddleware } from './middleware'
import { answerOutside } from './package-answers'
import { isHarmless, refusalsOf } from './packages'
import { readParse } from './parsing'
import { itemsOf } from './picking'
import { isPayload } from './relays'
import { assumeOk } from './results'
import { type Call, callBack, calleeOf, catching, invoke } from './run'
import { callAssert, throwFromPackage } from './thrown'
import {
  contentsOf,
  DONE,
  either,
  fixed,
  isPart,
  type Leaf,
  leavesOf,
  NEVER,
  part,
  TEXT,
  unknown,
  type Value,
} from './values'
import { union } from './ways'

// Calls of functions whose code is not read: those of packages, of the language, and those that cannot be found.

const ITERATES = /^(forEach|map|flatMap|filter|find|findLast|findIndex|some|every)$/
const KEEPS = /^(push|unshift|add|set|splice|assign|defineProperty|defineProperties)$/
const RUNS_LATER = /^(setTimeout|setInterval|setImmediate|on|once|addEventListener|waitUntil)$/

/** The project's functions among the arguments are taken to be run. Whether they are may not change the status. */
function runCallbacks(call: Call, name: string): Value[] {
  const { run, receiver, node } = call
  const values: Value[] = []
  const isPromise = name === 'Promise' && ts.isNewExpression(node)
  const given = ITERATES.test(name) && receiver ? anyMember(run, receiver, node) : unknown('outside')
  for (const leaf of contentsOf(either(call.args))) {
    const isOwn =
      leaf.kind === 'live' &&
      typeof leaf.value === 'function' &&
      !!(functionOf(run.sources, leaf.value as never) ?? markOf(leaf.value))
    if (leaf.kind === 'part' && leaf.part === 'next' && run.link.role !== 'handler') goOn(call)
    const isTimer = /^set(Timeout|Immediate)$/.test(name)
    if (isTimer && isPart(leaf, 'reject')) callBack(call, leaf, ...call.args.slice(name === 'setTimeout' ? 2 : 1))
    if (!isOwn && leaf.kind !== 'function' && leaf.kind !== 'bound') continue
    const { ways } = run
    const items = name === 'forEach' && receiver && itemsOf(receiver)
    for (const item of items || []) invoke({ run, node, frame: call.frame, args: [item], rest: unknown() }, leaf)
    if (items) continue
    const reject: Value = { kind: 'part', part: 'reject', thrown: run.thrown }
    // A function that is promisified gives its error to its last parameter, wherever that is.
    const [args, rest] =
      name === 'promisify' ? [[], reject] : [isPromise ? [unknown(), reject] : [given], unknown('outside')]
    const runIt = (): Value => invoke({ run, node, frame: call.frame, args, rest }, leaf)
    // What is thrown after the request's own code has ended reaches no error handler.
    const value = RUNS_LATER.test(name) ? catching(run, runIt).result : runIt()
    assumeOk(run, value)
    const isSure =
      run.ways.length > 0 &&
      !ITERATES.test(name) &&
      run.ways.every(({ status, isOver }) => ways.some((way) => way.status === status && way.isOver === isOver))
    if (!isSure) run.ways = union(ways, run.ways)
    values.push(value)
  }
  return values
}

/** A function that a package has made of one of the project's, as `promisify` and `memoize` do, is taken to run that. */
function runHeld(call: Call, leaf: Leaf): void {
  const { run, isWritten, node } = call
  if (leaf.kind !== 'live' || typeof leaf.value !== 'function' || !isWritten || !ts.isCallExpression(node)) return
  const { checker, files } = run.sources
  const named = checker.getSymbolAtLocation(node.expression)
  const declared = unaliased(checker, named)?.valueDeclaration
  if (!declared || !files.includes(declared.getSourceFile())) return
  const { ways } = run
  for (const held of inspect(leaf.value as Fn)
    .held()
    .values()) {
    if (typeof held !== 'function' || !closureOf(held)) continue
    // One that takes a callback gives its error to that.
    invoke({ ...call, isWritten: false, rest: { kind: 'part', part: 'reject', thrown: run.thrown } }, fixed(held))
    run.ways = ways
  }
}

/** Reads a call of a function that is not the project's. `from` is its package, if that is known. */
export function callOutside(call: Call, leaf: Leaf, from: string | undefined): Value {
  const { run, node, args, receiver, isWritten } = call
  const name = nameOf(call)
  const shown = isWritten
    ? `\`${excerpt((node as ts.CallExpression).expression)}\``
    : from
      ? `Middleware of ${from}`
      : 'A function that cannot be read'
  const all = [...args, call.rest ?? NEVER]
  const [text] = args.length === 1 && name === 'parse' ? leavesOf(args[0] ?? NEVER) : []
  const copied =
    text?.kind === 'thing' && text.maker?.name === 'JSON' && text.maker.args.length === 1 && text.maker.args[0]
  // A copy of a payload by way of JSON is sent as the payload itself is.
  if (copied && isPayload(copied)) return copied
  callAssert(call)
  const early = callTest(call, name) ?? makeError(call, leaf)
  if (early) return early
  const answer = answerOutside(call, name, from)
  if (answer) {
    // An error in the code that writes a stream comes too late for an answer.
    catching(run, () => runCallbacks({ ...call, args: args.filter((arg) => !isPart(arg, 'next')) }, name))
    return answer
  }
  const hasNext = all.some((arg) => isPart(arg, 'next'))
  const isLog = LOGS.test(name)
  if (!isLog && all.some((arg) => isPart(arg, 'response') || (isPart(arg, 'context') && (hasNext || !isWritten)))) {
    runCallbacks({ ...call, args: args.filter((arg) => !isPart(arg, 'next')) }, name)
    return callMiddleware(call, leaf, from, shown)
  }
  if (from === 'hono/context-storage' && /getContext$/i.test(name)) return part('context')
  if (from === 'hono/cookie' && /^get/.test(name)) {
    const at = name === 'getCookie' ? 1 : 2
    const names = namesIn(run, args[at]) ?? []
    if (args[at] && names.length === 0) readUnnamed(run, 'cookies', node)
    const [prefix] = namesIn(run, args[at + 1]) ?? []
    const start = prefix === 'host' ? '__Host-' : prefix === 'secure' ? '__Secure-' : ''
    for (const each of names) noteRead(run, { part: 'cookies', name: start + each, node })
    return names.length > 0 ? unknown() : part('cookies')
  }
  const known = callBuiltIn(call, name) ?? readParse(call, name)
  if (known) return known
  // As in `request.jwtVerify()`.
  const refusals = isPart(receiver, 'request') && refusalsOf(from)
  if (refusals)
    throwFromPackage(call, refusals, { name: 'FastifyError', status: undefined, expose: undefined, code: TEXT })
  if (isPart(receiver, 'payload') && !/^(toString|includes|startsWith|slice)$/.test(name))
    run.payloads.push({ node, value: unknown() })

  if (!isLog && !(isHarmless(from) && !from?.startsWith('@resp-result/'))) loseSight(call, `is given to ${shown}`)
  if (!isLog) for (const arg of all) assumeOk(run, arg)
  if (receiver && !isLog) assumeOk(run, receiver)
  const given = runCallbacks(call, name)
  runHeld(call, leaf)
  if (KEEPS.test(name)) keep(call, /^(assign|define)/.test(name))
  // As in `new Response(c.res.body, c.res)`, which copies an answer so that its headers can be changed.
  if (name === 'Response' && args.length === 2 && args.every((arg) => isPart(arg, 'done'))) return DONE
  const callee = calleeOf(call)
  const maker = name === 'Response' || callee === 'Response.json' ? callee : callee === 'JSON.stringify' ? 'JSON' : from
  return unknown('unknown', {
    madeOf: from?.startsWith('@resp-result/') ? [...args, ...given] : given,
    maker: maker ? { name: maker, args } : undefined,
  })
}
