import ts from 'typescript'
import type { Route } from '../app/route'
import { bare } from '../bare'
import { type FunctionNode, functionAt } from './functions'
import { libraryName } from './library'
import { readResults } from './results'

/** What a function does with the request and the response, also in the functions that it passes them to. */
export interface Usage {
  /** Each call, with the function that declares its request parameter. */
  readonly extracts: { readonly call: ts.CallExpression }[]
  /** Calls of `respond`, and of Fastify's `reply.send` with a Result. `args` are as `respond` takes them. */
  readonly responds: {
    readonly call: ts.CallExpression
    readonly args: readonly ts.Expression[]
  }[]
  /** Calls such as `res.status(201)`, which leave the answer to a Result. */
  readonly statuses: ts.CallExpression[]
  /** Where it answers in the framework's own way, with the expression of the status if that is at hand. */
  readonly ownAnswers: { readonly node: ts.Node; readonly status?: ts.Expression | undefined }[]
  /** What it throws, or passes to `next`. */
  readonly thrown: ts.Expression[]
  /** Where it reads input that no validator in sight has checked. */
  readonly reads: { readonly node: ts.Node; readonly part: 'body' | 'validated' }[]
  /** The query parameters that it reads by name. */
  readonly query: string[]
  /** Every other call. */
  readonly calls: ts.CallExpression[]
}

type Role = 'request' | 'response' | 'next' | 'context'

const ROLES: Record<Route['framework'], readonly Role[]> = {
  express: ['request', 'response', 'next'],
  fastify: ['request', 'response', 'next'],
  hono: ['context'],
}

const SENDS =
  /^(send|json|jsonp|end|write|writeHead|redirect|render|sendStatus|sendFile|download|format|view|hijack|callNotFound|text|html|body|newResponse|notFound)$/
const SETS_STATUS = /^(status|code)$/
const CHAINS = /^(status|code|set|header|headers|setHeader|type|append|cookie|clearCookie|location|vary|attachment)$/

/** The 201 of `res.status(201).type('json')`. */
export function statusBefore(node: ts.Node): ts.Expression | undefined {
  if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) return undefined
  return SETS_STATUS.test(node.expression.name.text) ? node.arguments[0] : statusBefore(node.expression.expression)
}

function isCaught(node: ts.Node): boolean {
  const { parent } = node
  if (ts.isFunctionLike(parent)) {
    const callee = ts.isCallExpression(parent.parent) ? parent.parent.expression.getText() : ''
    return /\b(respTry|from(Async)?Throwable)$/.test(callee)
  }
  return (ts.isTryStatement(parent) && parent.tryBlock === node && !!parent.catchClause) || isCaught(parent)
}

/** Follows the parameters of a handler, a hook or middleware through the project's sources. */
export function readUsage(checker: ts.TypeChecker, start: FunctionNode, framework: Route['framework']): Usage {
  const usage: Usage = {
    extracts: [],
    responds: [],
    statuses: [],
    ownAnswers: [],
    thrown: [],
    reads: [],
    query: [],
    calls: [],
  }
  const tracked = new Map<ts.Symbol | undefined, Role>()
  const names = new Set<string>()
  const entered = new Set<FunctionNode>()

  /** `res.status(201).type('json')` is still the response, and so is `reply.raw`. */
  function roleOf(given: ts.Node): Role | undefined {
    const node = bare(given)
    if (ts.isIdentifier(node)) return names.has(node.text) ? tracked.get(checker.getSymbolAtLocation(node)) : undefined
    const access = ts.isCallExpression(node) ? node.expression : node
    if (!ts.isPropertyAccessExpression(access)) return undefined
    const { text } = access.name
    if (access === node && text === 'req') return roleOf(access.expression) === 'context' ? 'request' : undefined
    const keeps = access === node ? text === 'raw' : CHAINS.test(text)
    return keeps && roleOf(access.expression) === 'response' ? 'response' : undefined
  }

  function isSentAtOnce(call: ts.Node): boolean {
    const { parent } = call
    return ts.isPropertyAccessExpression(parent) && (SENDS.test(parent.name.text) || isSentAtOnce(parent.parent))
  }

  function readMethod(call: ts.CallExpression, { expression, name: { text } }: ts.PropertyAccessExpression): void {
    const role = roleOf(expression)
    const [first, second] = call.arguments
    if (role === 'request' && framework === 'hono') {
      if (/^(json|parseBody|formData|text|arrayBuffer|blob)$/.test(text)) usage.reads.push({ node: call, part: 'body' })
      if (text === 'valid') usage.reads.push({ node: call, part: 'validated' })
      if (/^quer(y|ies)$/.test(text) && first && ts.isStringLiteralLike(first)) usage.query.push(first.text)
    } else if (role === 'response' || role === 'context') {
      if (SETS_STATUS.test(text) && !isSentAtOnce(call)) usage.statuses.push(call)
      if (!SENDS.test(text)) return
      const status = text === 'sendStatus' ? first : role === 'context' ? second : statusBefore(expression)
      usage.ownAnswers.push({ node: call, status })
    }
  }

  function readCall(call: ts.CallExpression): void {
    const callee = call.expression
    const [first] = call.arguments
    if (ts.isPropertyAccessExpression(callee)) {
      const isSend = framework === 'fastify' && callee.name.text === 'send' && roleOf(callee.expression) === 'response'
      const sent = isSend && first ? readResults(checker, checker.getTypeAtLocation(first)) : undefined
      if (first && sent?.hasResult && sent.others.length === 0)
        return void usage.responds.push({ call, args: [callee.expression, first] })
      readMethod(call, callee)
    }
    if (first && roleOf(callee) === 'next' && !ts.isStringLiteralLike(first)) usage.thrown.push(first)
    const roles = call.arguments.map(roleOf)
    const isNamed = ts.isIdentifier(callee) && /^(extract|respond)$/.test(callee.text)
    if (!isNamed && !roles.some(Boolean)) return void usage.calls.push(call)

    const name = libraryName(checker.getTypeAtLocation(callee))
    if (name === 'Extract') return void usage.extracts.push({ call })
    if (name === 'respond') return void usage.responds.push({ call, args: call.arguments })
    const next = functionAt(checker, callee)
    if (next) enter(next, roles)
    else if (roles.includes('response')) usage.ownAnswers.push({ node: call })
    else if (roles.includes('next')) usage.thrown.push(call.arguments[roles.indexOf('next')] as ts.Expression)
    else usage.calls.push(call)
  }

  function readMember(node: ts.PropertyAccessExpression): void {
    const { text } = node.name
    if (framework === 'hono' || !/^(body|query)$/.test(text) || roleOf(node.expression) !== 'request') return
    const { parent } = node
    if (text === 'body') usage.reads.push({ node, part: 'body' })
    else if (ts.isPropertyAccessExpression(parent)) usage.query.push(parent.name.text)
    else if (ts.isVariableDeclaration(parent) && ts.isObjectBindingPattern(parent.name)) {
      const named = parent.name.elements.filter((element) => !element.dotDotDotToken)
      usage.query.push(...named.map(({ propertyName, name }) => ((propertyName ?? name) as ts.Identifier).text))
    }
  }

  function enter(fn: FunctionNode, roles: readonly (Role | undefined)[]): void {
    if (entered.has(fn)) return
    entered.add(fn)
    const parameters = fn.parameters.filter(({ name }) => name.getText() !== 'this')
    for (const [index, { name }] of parameters.entries()) {
      const role = roles[index]
      if (role && ts.isIdentifier(name)) {
        tracked.set(checker.getSymbolAtLocation(name), role)
        names.add(name.text)
      } else if (role === 'request' && ts.isObjectBindingPattern(name)) {
        const body = name.elements.find((element) => (element.propertyName ?? element.name).getText() === 'body')
        if (body) usage.reads.push({ node: body, part: 'body' })
      }
    }
    const visit = (node: ts.Node): void => {
      if (ts.isCallExpression(node)) readCall(node)
      else if (ts.isPropertyAccessExpression(node)) readMember(node)
      else if (ts.isThrowStatement(node) && !isCaught(node)) usage.thrown.push(node.expression)
      node.forEachChild(visit)
    }
    visit(fn.body)
  }

  enter(start, ROLES[framework])
  return usage
}
