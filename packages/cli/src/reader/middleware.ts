import { inspect } from '../app/inspect'
import type { Fn } from '../app/links'
import { doubt, isVouchedFor, STATUS_HINT, tagHint } from './doubts'
import { goOn, noteRead, passChecks } from './effects'
import { callOfHono } from './hono-middleware'
import { checksInput, isFunction, isHarmless, packageOf, refusalsOf, variablesOf } from './packages'
import type { Check } from './reading'
import { refuseAs } from './refusing'
import { type Call, callBack, invoke } from './run'
import { DONE, fixed, isCallable, isPart, type Leaf, leavesOf, part, unknown, type Value } from './values'

// A package's function that is given the response. Its code is not read, but what it has been given by the app is.

/** multer's `single`, `array` and `fields`. */
function upload(call: Call, held: ReadonlyMap<string, unknown>): Value {
  const { run, node, args } = call
  const fields = variablesOf(held.get('setup')).get('fields')
  const check: Check = {
    part: 'body',
    node,
    by: 'framework',
    mediaType: 'multipart/form-data',
    files: Array.isArray(fields) ? fields : [],
  }
  passChecks(run, [[check]])
  run.reading.parsesBody = true
  if (!Array.isArray(fields)) noteRead(run, { part: 'request', node, checker: 'multer' })
  const setup = held.get('setup')
  const filter: unknown = isFunction(setup) && Object(inspect(setup).bound?.receiver).fileFilter
  const { ways } = run
  if (isFunction(filter) && !packageOf(filter))
    callBack(call, fixed(filter), part('request'), unknown(), { kind: 'part', part: 'reject', thrown: run.thrown })
  run.ways = ways
  return args[2] && !isPart(args[2], 'next') ? callBack(call, args[2], unknown('outside')) : goOn(call)
}

function callKnown(call: Call, fn: Fn, from: string): Value | undefined {
  if (from === 'multer') return upload(call, variablesOf(fn))
  // These run the function, pass on what that throws, and return what that returns.
  const name = from === 'express-async-handler' ? 'fn' : from === '@fastify/otel' && 'handler'
  const inner = name && variablesOf(fn).get(name)
  return isFunction(inner) ? invoke({ ...call, isWritten: false }, fixed(inner)) : callOfHono(call, fn, from)
}

/** Passport answers by itself, unless `authenticate` is given a callback. */
function passport(leaf: Leaf): readonly number[] | undefined {
  if (leaf.kind === 'thing')
    return leaf.maker?.args.slice(1).some((arg) => leavesOf(arg).some(isCallable)) ? [] : undefined
  const fn = (leaf as { value: Fn }).value
  return fn.name === 'initialize' || variablesOf(fn).get('name')?.toString() === 'session' ? [] : undefined
}

/** Reads a call of a package's function that is given the response, or is a link of the route itself. */
export function callMiddleware(call: Call, leaf: Leaf, from: string | undefined, shown: string): Value {
  const { run, node, args } = call
  const fn = leaf.kind === 'live' && isFunction(leaf.value) ? leaf.value : undefined
  const known = fn && from ? callKnown(call, fn, from) : undefined
  if (known) return known

  // A function that the library makes during a request, such as that of `notFound()`, is there to answer.
  const isQuiet = isHarmless(from) && (!!fn || !from?.startsWith('@resp-result/'))
  const statuses = isQuiet ? [] : from === 'passport' ? passport(leaf) : refusalsOf(from)
  const isHandler = run.link.role === 'handler'
  if (checksInput(from)) noteRead(run, { part: 'request', node, checker: from as string })
  // As a route of its own, it answers a preflight.
  if (/\bcors$/.test(from ?? '') && isHandler) doubt(run, node, [204], undefined)
  else if (!call.isWritten && (isHandler || run.occasion === 'error')) {
    const text = `A function of ${from ?? 'unknown origin'} answers here, so the ${isHandler ? 'answers' : 'errors'} are left open. ${STATUS_HINT}`
    if (!isVouchedFor(run, node, true)) doubt(run, node, [isHandler ? 'all' : 'errors'], text, isHandler)
  } else if (statuses?.length !== 0 && !isVouchedFor(run, node) && !(fn && from && refuseAs(call, fn, from))) {
    const what = statuses
      ? `may answer ${statuses.join(' or ')}, unless its options say otherwise`
      : 'may answer by itself'
    const text = `${shown} ${what}, so the ${isHandler ? 'answers' : 'errors'} are left open. ${tagHint(statuses ?? [])}`
    doubt(run, node, [...(statuses ?? []), isHandler ? 'all' : 'errors'], text)
  }
  // The app's functions that it holds may be run with the request, as a wrapper runs a handler.
  const { ways } = run
  const held =
    fn && from && !statuses
      ? [...inspect(fn).held().values()]
          .flat()
          .filter(isFunction)
          .filter((each) => inspect(each).file && !packageOf(each))
      : []
  for (const inner of held) {
    run.ways = ways
    invoke(
      { ...call, isWritten: false, args: args.map((arg) => (isHandler && isPart(arg, 'next') ? unknown() : arg)) },
      fixed(inner),
    )
  }
  run.ways = ways
  if (!isHandler && args.some((arg) => isPart(arg, 'next'))) goOn(call)
  return DONE
}
