import ts from 'typescript'
import { type Closure, closureAt } from '../app/marks/registry'
import type { Place } from '../app/route'
import { type FunctionNode, isFunctionNode } from '../types/functions'
import { placeOf } from '../types/program'
import { type Around, readBody } from './body'
import { mappersAt, mappersFor } from './closures'
import { doubt } from './doubts'
import { mappersOf } from './instantiate'
import { rejectionsOf } from './promises'
import { type Call, catching, type Summary } from './run'
import {
  contentsOf,
  either,
  idOf,
  isErrorInstance,
  isLasting,
  type Leaf,
  type Live,
  leavesOf,
  NEVER,
  unknown,
  type Value,
} from './values'

const MOST_CALLS_DEEP = 60
const MOST_ROUNDS = 4

/** Equal for two calls that do the same: it tells the functions and the lasting objects among the arguments. */
function keyOf({ receiver = NEVER, args }: Call, fn: FunctionNode, { closure, outer }: Around): string {
  const idsOf = (value: Value): string =>
    leavesOf(value)
      .flatMap((leaf) =>
        leaf.kind === 'function' ? idOf(leaf.node) : isLasting(value) ? idOf((leaf as Live).value as object) : [],
      )
      .join('|')
  return [idOf(fn), idOf(outer ?? closure ?? fn), ...[receiver, ...args].map(idsOf)].join()
}

const hasParameter = (value: Value): boolean =>
  leavesOf(value).some((leaf) => leaf.kind === 'thing' && leaf.origin === 'parameter')

/** Whether it may become the status of an error or an answer that the function makes. */
const isStatus = (leaf: Leaf): boolean =>
  leaf.kind === 'live' && Number.isInteger(leaf.value) && Number(leaf.value) >= 200 && Number(leaf.value) < 600

/** Reads a function that is given nothing of the request, once for all its callers. Undefined if they matter after all. */
function summaryOf(call: Call, fn: FunctionNode, around: Around, key: string): Summary | undefined {
  const { run } = call
  const { ways, effects, cutAt, path, summaries, drafts } = run
  const draft = drafts.get(key)
  if (draft) run.cutAt = 0
  if (draft || summaries.has(key)) return draft ?? summaries.get(key)

  Object.assign(run, { ways: [{ checks: [] }], cutAt: Number.POSITIVE_INFINITY, path: undefined })
  const { result, thrown } = catching(run, () => readBody(call, fn, { ...around, mappers: [] }, true))
  const values = [...new Set(thrown.map(({ value }) => value))]
  // It may throw what it is given, or reach the request by itself, as through AsyncLocalStorage.
  const isOwn = !values.some(hasParameter) && run.effects === effects
  const summary = isOwn ? { value: run.ways.length > 0 ? result : undefined, thrown: values } : undefined
  // In a cycle of calls it lacks what its callers do, which only this reading is sure to have.
  if (summary && run.cutAt < run.stack.length - 1) drafts.set(key, summary)
  else summaries.set(key, summary)
  Object.assign(run, { ways, path, cutAt: Math.min(cutAt, run.cutAt) })
  return summary
}

/** What a call gives that has been read without its arguments and type arguments. */
function fromSummary(call: Call, fn: FunctionNode, around: Around, { value, thrown }: Summary): Value {
  const { run } = call
  run.thrown.push(...thrown.map((each) => ({ value: each, ways: run.ways })))
  const mayChange = (leaf: Leaf): boolean =>
    isErrorInstance(leaf) || (!!run.path && leaf.kind === 'thing' && leaf.members.size > 0)
  if (!value) run.ways = []
  // A function that it makes has to be read with what that will hold. An error or a body is each caller's own to change.
  else if ([...contentsOf(value)].some(({ kind }) => kind === 'function') || leavesOf(value).some(mayChange))
    return catching(run, () => readBody(call, fn, around, false)).result
  return value && around.mappers.length === 0 ? value : unknown()
}

/** Reads a call of one of the project's functions. */
export function enter(call: Call, fn: FunctionNode, around: Around): Value {
  const { run, node, frame, args, receiver = NEVER, rest = NEVER, isWritten } = call
  const { stack, ways, sources } = run
  const given = [...contentsOf(either([...args, receiver, rest]))]
  const isInstance = leavesOf(receiver).some((leaf) => leaf.kind === 'thing' && leaf.prototype)
  const isShared =
    !around.outer &&
    args.flatMap(rejectionsOf).length === 0 &&
    !isInstance &&
    // It may change the body that an error handler is putting together.
    !(run.path && given.some((leaf) => leaf.kind === 'thing' && leaf.origin === 'literal')) &&
    !fn.parameters.some(({ name, initializer }) => initializer && /status/i.test(name.getText())) &&
    given.every((leaf) => (leaf.kind === 'live' || leaf.kind === 'thing') && !isStatus(leaf) && !isErrorInstance(leaf))
  // Other arguments may take a function that is read with them into other branches.
  const others = isShared
    ? []
    : args
        .flatMap(leavesOf)
        .map((leaf) =>
          leaf.kind === 'live'
            ? typeof leaf.value + (Object(leaf.value) === leaf.value ? '' : String(leaf.value))
            : leaf.kind === 'thing'
              ? idOf(leaf)
              : leaf.kind,
        )
  const key = [keyOf(call, fn, around), ...others].join()
  const rounds = stack.filter((other) => other.fn === fn)
  // What a second round would do, the first has done.
  const first = rounds.length >= MOST_ROUNDS ? rounds[0] : rounds.find((other) => other.key === key)
  if (first) {
    run.cutAt = Math.min(run.cutAt, stack.indexOf(first))
    return unknown()
  }
  if (run.budget-- <= 0 || stack.length > MOST_CALLS_DEEP) {
    const text = 'It calls more functions than can be followed, so its answers are left open. Split it.'
    doubt(run, run.reading.node, ['all'], text, true)
    return unknown()
  }

  const signature = isWritten ? sources.checker.getResolvedSignature(node as ts.CallExpression) : undefined
  const own = mappersOf(signature, node)
  const typed = {
    ...around,
    mappers: [...new Set([...own, ...around.mappers, ...(own.length > 0 ? frame.mappers : [])])],
  }
  const hasRequest = given.some((leaf) => leaf.kind === 'part' && /^(request|response|context|next)$/.test(leaf.part))
  if (hasRequest) run.reading.functions.add(fn)

  stack.push({ fn, key, call })
  const summary = isShared && summaryOf(call, fn, around, key)
  const value = summary ? fromSummary(call, fn, typed, summary) : readBody(call, fn, typed, false)
  stack.pop()
  if (run.ways.length > 0 || !signature) return hasRequest ? { kind: 'either', of: [value], isReturned: true } : value
  // A function that only throws may be a stand-in for another, or give a promise that nothing waits for.
  if (!(signature.getReturnType().flags & ts.TypeFlags.Never)) run.ways = ways
  return unknown()
}

/** Reads a call of a function that was made at start-up. Undefined if the compiler does not have its file. */
export function enterClosure(call: Call, closure: Closure, places: readonly Place[]): Value | undefined {
  const { sources } = call.run
  const fn = sources.nodeAt(closure.place)
  if (!isFunctionNode(fn)) return undefined
  const mappers = [...mappersFor(sources, closure), ...mappersAt(sources, fn, call.places ?? places)]
  return enter(call, fn, { closure, mappers })
}

/** Reads a call of a function that only the compiler has found. */
export const enterWritten = (call: Call, fn: FunctionNode): Value =>
  enter(call, fn, { closure: closureAt(placeOf(fn)), mappers: [] })
