import ts from 'typescript'
import { bare } from '../bare'
import { type Comment, commentsAbove, commentsAround } from '../types/comments'
import type { Sources } from '../types/program'
import { commentsOnName } from './called'

// The comments that are about a route from further off than its own statement.

/** Those above the blocks, functions and classes that a node is written in, the outermost first. */
export function commentsOutside(node: ts.Node): Comment[] {
  const found: Comment[] = []
  for (let outer = node.parent; outer && !ts.isSourceFile(outer); outer = outer.parent)
    if (ts.isFunctionLike(outer)) found.unshift(...commentsAround(outer))
    else if (ts.isStatement(outer)) found.unshift(...commentsAbove(outer))
  return found
}

/** Those on the declaration of the router to which a call adds something. */
export function commentsOnRouter(sources: Sources, call: ts.Node): Comment[] {
  if (!ts.isCallExpression(call) || !ts.isPropertyAccessExpression(call.expression)) return []
  const receiver = bare(call.expression.expression)
  return ts.isCallExpression(receiver) ? commentsOnRouter(sources, receiver) : commentsOnName(sources, receiver)
}

/** Those on the declarations of what a call is given by name, such as a `createRoute` or a list of handlers. */
export function commentsOnArguments(sources: Sources, call: ts.Node): Comment[] {
  const given = ts.isCallExpression(call) ? call.arguments : []
  return given
    .map((each) => (ts.isSpreadElement(each) ? each.expression : each))
    .filter((each) => ts.isIdentifier(each) || ts.isPropertyAccessExpression(each))
    .flatMap((name) => commentsOnName(sources, name))
}

/** Those on the function to which a handler only passes its parameters, as `(req, res) => users.list(req, res)` does. */
export function commentsOnDelegate(sources: Sources, fn: ts.Node): Comment[] {
  if (!ts.isArrowFunction(fn) && !ts.isFunctionExpression(fn)) return []
  const [only, second] = ts.isBlock(fn.body) ? fn.body.statements : [fn.body]
  const stated = only && (ts.isReturnStatement(only) || ts.isExpressionStatement(only)) ? only.expression : only
  const call = stated && ts.isAwaitExpression(stated) ? stated.expression : stated
  if (second || !call || !ts.isCallExpression(call) || call.arguments.length === 0) return []
  const isPassed = call.arguments.every((each, at) => each.getText() === fn.parameters[at]?.name.getText())
  return isPassed ? commentsOnName(sources, call) : []
}
