import ts from 'typescript'
import { type FunctionNode, functionAt, methodsNamed } from '../types/functions'
import { isVague } from '../types/members'
import { excerpt, someBelow } from '../types/syntax'
import { doubt, isVouchedFor } from './doubts'
import { enterWritten } from './enter'
import { faultsIn } from './faults'
import { type Call, catching } from './run'
import { typesOf } from './typing'
import { either, type Leaf, unknown } from './values'

const BUILT_IN = [Array, String, Map, Promise, Date].map(({ prototype }) => prototype)

/** Warns of a method of an untyped object if one of that name in the project throws more than a plain Error. */
export function doubtNamesakes(call: Call, leaf: Leaf): void {
  const { run, node, receiver, isWritten } = call
  const callee = isWritten && ts.isCallExpression(node) ? node.expression : undefined
  if (leaf.kind !== 'thing' || !receiver || !callee || !ts.isPropertyAccessExpression(callee)) return
  const name = callee.name.text
  const methods = BUILT_IN.some((prototype) => name in prototype) ? [] : methodsNamed(run.sources, name)
  if (methods.length === 0 || !typesOf(receiver)?.some(({ type }) => isVague(type))) return
  const { ways } = run
  const { thrown } = catching(run, () => {
    for (const method of methods) {
      enterWritten({ run, node, frame: call.frame, args: [], rest: unknown() }, method)
      run.ways = ways
    }
  })
  const errors = faultsIn(run, either(thrown.map(({ value }) => value)))
  const hasStatus = errors.some(({ members, fault }) =>
    [...members.keys(), ...(fault.computed?.keys() ?? [])].some((key) => /status|code/i.test(key)),
  )
  const text = `\`${excerpt(callee.expression)}\` has no exact type, so it is not known what its method "${name}" throws, and the errors are left open. Give it a type.`
  if (hasStatus && !isVouchedFor(run, node)) doubt(run, node, ['errors'], text)
}

/** Warns of a decorator of the project's that throws, above a method that only the compiler has found. It may wrap that. */
export function doubtDecorators({ run, node }: Call, method: FunctionNode): void {
  for (const decorator of ts.isMethodDeclaration(method) ? (ts.getDecorators(method) ?? []) : []) {
    const { expression } = decorator
    const fn = functionAt(run.sources.checker, ts.isCallExpression(expression) ? expression.expression : expression)
    const text =
      'This decorator may throw, but the object is not at hand, so the errors are left open. Get the object at start-up, outside the handler.'
    if (fn && someBelow(fn, ts.isThrowStatement) && !isVouchedFor(run, node)) doubt(run, decorator, ['errors'], text)
  }
}
