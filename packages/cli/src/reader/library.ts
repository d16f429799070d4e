import type { Responder } from '@resp-result/core'
import type ts from 'typescript'
import { isRecord } from '../document/schemas'
import { propertyType } from '../types/members'
import { compute } from './compute'
import { doubt } from './doubts'
import { loseSight, passChecks, send, throwTo } from './effects'
import { memberOf } from './members'
import type { Check, Typed } from './reading'
import { assumeOk, outcome } from './results'
import { sendOthers } from './returned'
import { type Call, callBack, catching, invoke } from './run'
import { typesOf } from './typing'
import { DONE, leavesOf, UNDEFINED, unknown, type Value, type Wrapper } from './values'
import { armOf, join } from './ways'

const PARTS = ['params', 'query', 'headers', 'body'] as const

/** Runs what `handle`, `guard` or `errorHandler` has made. */
export function callWrapper(call: Call, { sends, responder, inner }: Wrapper): Value {
  const { run, args } = call
  if (sends === 'thrown') return throwTo(call, args[0] ?? UNDEFINED, { responder })
  const value = invoke({ ...call, isWritten: false }, inner)
  sendOthers(call, value, sends)
  send(call, value, sends, responder)
  if (sends === 'answer') return DONE
  // The code after a guard runs only if it lets the request in.
  const refused = run.ways.filter(({ isOver }) => isOver)
  run.ways = run.ways.filter(({ isOver }) => !isOver)
  const next = args[run.route.framework === 'hono' ? 1 : 2]
  if (next) callBack(call, next)
  if (run.ways.length === 0) run.ways = refused
  return DONE
}

/** The responder in a call's options. Null if it cannot be had. */
function responderIn(call: Call, options: Value | undefined): Responder | undefined | null {
  const [given, other] = options
    ? (compute(call.run, memberOf(call.run, call.frame, options, ['responder'], call.node)) ?? [null])
    : []
  if (given !== null && !other) return given as Responder | undefined
  const text = 'This responder is chosen while a request is handled. Declare it outside the handler.'
  doubt(call.run, options?.kind === 'seen' ? options.node : call.node, ['all'], text)
  return null
}

/** The validators that `extract` may be given, or else their types. */
function checksIn({ run, frame, node: call }: Call, schemas: Value): Check[][] {
  const node = schemas.kind === 'seen' ? schemas.node : call
  const { checker } = run.sources
  // A validator's type is dear, and seldom needed.
  const types = (): readonly Typed[] => typesOf(schemas) ?? []
  const typeOf = (part: string) => (): ts.Type | undefined => {
    const [first] = types()
    return first && propertyType(checker, first.type, part)
  }
  const live = compute(run, schemas)
  if (live?.every(isRecord))
    return live.map((each) =>
      PARTS.flatMap((part) =>
        each[part] ? { part, node, by: 'extract', validator: each[part], type: typeOf(part) } : [],
      ),
    )
  const isNamed = (part: string): boolean => types().some(({ type }) => type.getProperty(part))
  // Where the type names no part, any may be checked.
  return PARTS.filter((part) => isNamed(part) || !PARTS.some(isNamed)).reduce<Check[][]>(
    (ways, part) => {
      const validators = compute(run, memberOf(run, frame, schemas, [part], node))
      const type = typeOf(part)
      const choices = validators?.map((validator): Check[] =>
        validator ? [{ part, node, by: 'extract', validator }] : [],
      )
      return ways.flatMap((way) =>
        (choices ?? [[{ part, node, by: 'extract', type }]]).map((choice) => [...way, ...choice]),
      )
    },
    [[]],
  )
}

function extract(call: Call): Value {
  const { run, frame, node } = call
  const [, schemas = UNDEFINED, options] = call.args
  const { ways } = run
  const passes = armOf(run, ways, () => {
    passChecks(run, checksIn(call, schemas))
    return outcome(call, 'ok', unknown())
  })
  const fails = armOf(run, ways, () => {
    const isFunction =
      options && leavesOf(options).some((leaf) => leaf.kind === 'function' || typeof Object(leaf).value === 'function')
    if (options) callBack(call, isFunction ? options : memberOf(run, frame, options, ['mapReject'], node), unknown())
    return outcome(call, 'err', unknown())
  })
  return join(run, [passes, fails])
}

/** Reads a call of one of the library's functions. Undefined for one whose type says all. */
export function callLibrary(call: Call, name: string): Value | undefined {
  const { run, args } = call
  const [first = UNDEFINED, second, third] = args
  switch (name) {
    case 'Extract':
      return extract(call)
    case 'ok':
    case 'okAsync':
    case 'err':
    case 'errAsync':
      loseSight(call, 'is returned here')
      return outcome(call, name.startsWith('ok') ? 'ok' : 'err', first)
    case 'safeTry':
      return callBack(call, first)
    case 'respTry':
    case 'fromThrowable':
    case 'fromAsyncThrowable': {
      const { ways } = run
      assumeOk(run, catching(run, () => callBack(call, first)).result)
      if (run.ways.length === 0) run.ways = ways
      return unknown()
    }
    case 'respond': {
      const responder = responderIn(call, third)
      if (responder === null || !second) return DONE
      sendOthers(call, second, 'respond')
      send(call, second, 'answer', responder)
      return DONE
    }
    case 'handle':
    case 'guard':
    case 'errorHandler': {
      const sends = name === 'handle' ? 'answer' : name === 'guard' ? 'refusal' : 'thrown'
      return {
        kind: 'wrapper',
        sends,
        responder: responderIn(call, sends === 'thrown' ? args[0] : second) ?? undefined,
        inner: first,
      }
    }
    default:
      return undefined
  }
}
