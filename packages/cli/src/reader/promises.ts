import type ts from 'typescript'
import { type Frame, seen } from './frame'
import { catching, evaluate, type Run } from './run'
import type { Value } from './values'

// An async function is read where it is called, but what it throws comes out where its promise is waited for.

const isPromise = ({ sources: { checker } }: Run, node: ts.Node): boolean =>
  !!checker.getTypeAtLocation(node).getProperty('then')

/** Reads a value that is returned or assigned. If it is a promise, what it throws passes every `catch` of this function. */
export function unawaited(run: Run, frame: Frame, node: ts.Expression): Value {
  const { result, thrown } = catching(run, () => evaluate(run, frame, node))
  const isLate = thrown.length > 0 && isPromise(run, node)
  run.thrown.push(...thrown.map((each) => ({ ...each, isLate: isLate || !!each.isLate })))
  return result
}

/** Reads a value that is given a name, as a constant or a parameter. If it is a promise, it keeps what it throws. */
export function underName(run: Run, frame: Frame, node: ts.Expression): Value {
  const { result, thrown } = catching(run, () => evaluate(run, frame, node))
  if (thrown.length > 0 && isPromise(run, node))
    return seen(node, frame, result, { rejections: thrown.map(({ value }) => value) })
  run.thrown.push(...thrown)
  return result
}

export const rejectionsOf = (value: Value): readonly Value[] => (value.kind === 'seen' && value.rejections) || []

/** Lets the promise under a name throw here. */
export function useName(run: Run, name: Value): Value {
  const rejections = name.kind === 'seen' ? rejectionsOf(name.from) : []
  run.thrown.push(...rejections.map((value) => ({ value, ways: run.ways })))
  return name
}
