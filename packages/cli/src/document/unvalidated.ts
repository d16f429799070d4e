import ts from 'typescript'
import { unionMembers } from '../types/members'
import { methodOf, walk } from '../types/syntax'
import type { Step } from './chain'
import type { Context } from './context'
import { type Expected, expectedOf, isSimple } from './expected'
import type { Input } from './request'
import { listOf } from './schemas'
import { emptyUse, memberUse, useFinder } from './uses'

// A body or a query that no validator checks, as the app's own types describe it.

/** Whether something that is not read may check, read or replace a part, so that its type is not the whole truth. */
const isOutOfSight = (steps: readonly Step[], part: string): boolean =>
  steps.some(
    ({ link, reading, isRival }) =>
      reading.attached.has(`request ${part}`) ||
      reading.reads.some(
        (read) =>
          (isRival && read.part === part) ||
          (read.part === 'request' && (!!read.checker || !link.isShared)) ||
          (part === 'body' && (read.part === 'files' || read.part === 'form')),
      ),
  )

/** What the functions of a route expect of its JSON body. Undefined if that is not known. */
export function expectedBody(context: Context, steps: readonly Step[]): Expected | undefined {
  if (isOutOfSight(steps, 'body')) return undefined
  const use = emptyUse()
  const follow = useFinder(context.sources)
  const names = new Set<string>()
  for (const { link, reading } of steps) {
    const reads = reading.reads.filter(({ part }) => part === 'body')
    // Middleware of many routes that hands on the whole body says nothing about any one of them.
    if (link.isShared && reads.every(({ name, isParsed }) => name === undefined && !isParsed)) continue
    for (const { name } of reads) if (name !== undefined) names.add(name)
    for (const node of new Set(reads.flatMap((read) => (read.name === undefined ? read.node : [])))) {
      if (ts.isCallExpression(node) && methodOf(node) !== 'json') return undefined
      follow(node, use)
    }
  }
  // The reader also finds those that are read behind a wrapper or an interface.
  const types = use.expectations.map(({ type }) => type)
  for (const name of types.length > 0 ? names : []) memberUse(use, name)
  // A string is the body of another media type.
  if (types.some(isSimple)) return undefined
  const expected = expectedOf(context, use, 'The body')
  const { type, required } = context.components.resolve(expected.schema)
  // Express 4 gives `{}` for a request without a body.
  const takesEmpty = type === 'object' && listOf(required).length === 0 && context.route.framework === 'express'
  return { ...expected, isRequired: expected.isRequired && !takesEmpty }
}

/** `req.query`, `{ query }` of the request, and Hono's `c.req.query()`. */
function isQuery(checker: ts.TypeChecker, node: ts.Node): boolean {
  const access = ts.isCallExpression(node) && node.arguments.length === 0 ? node.expression : node
  const name = ts.isPropertyAccessExpression(access)
    ? access.name
    : ts.isBindingElement(access) && (access.propertyName ?? access.name)
  if (!name || !ts.isIdentifier(name) || name.text !== 'query') return false
  const holder = checker.getTypeAtLocation(ts.isPropertyAccessExpression(access) ? access.expression : access.parent)
  const file = holder.getProperty('query')?.declarations?.[0]?.getSourceFile().fileName ?? ''
  return (access === node ? /\/(@types\/express[\w-]*|fastify)\// : /\/hono\//).test(file)
}

/** Text, or a number, which is written the same whoever converts it. Unconverted, `false` would count as true. */
function isText(checker: ts.TypeChecker, type: ts.Type): boolean {
  const item = checker.isArrayType(type) && type.getNumberIndexType()
  if (type.isUnion() || item) return unionMembers(item || type).every((each) => isText(checker, each))
  return isSimple(type) && !(type.flags & ts.TypeFlags.BooleanLike)
}

/** The query of a route, if its own functions give it a type that text can have. */
export function expectedQuery(context: Context, steps: readonly Step[]): Input[] {
  const { checker } = context.sources
  const own = steps.filter(({ link, reading }) => !link.isShared && reading.reads.some(({ part }) => part === 'query'))
  if (own.length === 0 || isOutOfSight(steps, 'query')) return []
  const places = new Set<ts.Node>()
  for (const fn of own.flatMap(({ reading }) => [...reading.functions]))
    walk(fn, (node) => {
      if (isQuery(checker, node)) places.add(node)
    })
  const use = emptyUse()
  const follow = useFinder(context.sources)
  for (const node of places) follow(node, use)
  const [first] = use.expectations
  const members = first ? checker.getNonNullableType(first.type).getProperties() : []
  if (members.length === 0 || !members.every((member) => isText(checker, checker.getTypeOfSymbol(member)))) return []
  const { schema, isExact, isRequired } = expectedOf(context, use, 'The query')
  const taken = isRequired ? schema : { ...context.components.resolve(schema), required: [] }
  return isExact ? [{ part: 'query', schema: taken, by: 'framework', node: first?.node }] : []
}
