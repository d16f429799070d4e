import type ts from 'typescript'
import type { Link, Place, Route } from '../app/route'
import type { FunctionNode } from '../types/functions'
import type { Sources } from '../types/program'
import type { Settled } from './faults'
import type { Frame } from './frame'
import type { Path } from './paths'
import type { Occasion, Reading } from './reading'
import type { Value } from './values'
import type { Way } from './ways'

/** A value on its way to a `catch`. */
export interface Throw {
  readonly value: Value
  readonly ways: readonly Way[]
  /** Whether it is in a promise that the function does not wait for, so that no `catch` of that function sees it. */
  readonly isLate?: boolean
}

/** What a function does when it is given nothing of the request. */
export interface Summary {
  /** Undefined if it never returns. */
  readonly value: Value | undefined
  readonly thrown: readonly Value[]
}

/** The state of reading one function of a route. */
export interface Run {
  /** Each kind of code holds the others, so they reach these two through here and not by importing each other. */
  readonly readers: {
    expression(run: Run, frame: Frame, node: ts.Expression): Value
    call(call: Call, callee: Value): Value
  }
  readonly sources: Sources
  readonly route: Route
  readonly link: Link
  readonly occasion: Occasion
  readonly reading: Reading
  /** For an error handler: its error, the status that it finds, and the path that is being read. */
  readonly error?: Settled | undefined
  readonly status?: number | undefined
  path?: Path | undefined
  /** The readings of the functions before it. */
  earlier(): readonly Reading[]
  /** Every way that has come about so far, in order. */
  readonly history: Way[]
  /** Kept for the whole app. Undefined for a function that has to be read at each call. */
  readonly summaries: Map<string, Summary | undefined>
  /** Those that hold for this reading only. */
  readonly drafts: Map<string, Summary>
  /** The lowest place in `stack` to which a cycle of calls has come back. */
  cutAt: number
  /** The ways that reach the code being read. None means that it cannot be reached. */
  ways: readonly Way[]
  /** What has been thrown since the nearest `try`. */
  thrown: Throw[]
  /** The functions being read, the outermost first. */
  readonly stack: { readonly fn: FunctionNode; readonly key: string; readonly call: Call }[]
  /** What a Fastify hook passes on in place of the payload, or does to it. */
  readonly payloads: { readonly node: ts.Node; readonly value: Value }[]
  /** Counts what has been learnt about the request and the response. */
  effects: number
  /** How many more functions may be entered. */
  budget: number
}

/** A call that is being read. */
export interface Call {
  readonly run: Run
  /** The call itself, or what stands for it when a framework or a package makes it. */
  readonly node: ts.Node
  readonly frame: Frame
  readonly args: readonly Value[]
  /** What the arguments after those may be, if there are any. */
  readonly rest?: Value | undefined
  /** Where a function that is bound was seen. */
  readonly places?: readonly Place[]
  readonly receiver?: Value | undefined
  /** Whether `node` is this very call, so that the compiler knows its signature. */
  readonly isWritten?: boolean
}

/** Reads some code, and gives what it throws in place of passing that on. */
export function catching<T>(run: Run, read: () => T): { result: T; thrown: Throw[] } {
  const outer = run.thrown
  run.thrown = []
  const caught = { result: read(), thrown: run.thrown }
  run.thrown = outer
  return caught
}

/** Reads an expression on the present ways. */
export const evaluate = (run: Run, frame: Frame, node: ts.Expression): Value => run.readers.expression(run, frame, node)

/** Reads a call of whatever `callee` may be. */
export const invoke = (call: Call, callee: Value): Value => call.run.readers.call(call, callee)

/** Reads a call that a framework or a package makes of `callee`, during `call`. */
export const callBack = ({ run, node, frame }: Call, callee: Value, ...args: Value[]): Value =>
  invoke({ run, node, frame, args }, callee)

/** The text of what is called, such as `Object.assign`. Empty for a call that a framework or a package makes. */
export const calleeOf = ({ node, isWritten }: Call): string =>
  isWritten ? (node as ts.CallExpression).expression.getText() : ''
