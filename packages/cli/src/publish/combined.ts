import ts from 'typescript'
import { unbound } from '../app/inspect'
import { authOf, type Fn, linksOf, related } from '../app/links'
import type { Link, Route } from '../app/route'
import { packageOf, variablesOf } from '../reader/packages'
import type { Sources } from '../types/program'

// Middleware that a package makes of other middleware.

const isOfCombine = (fn: Fn): boolean => /^(some|every|except)\d*$/.test(fn.name) && packageOf(fn) === 'hono/combine'

/** The links inside Hono's `some`, `every` and `except`, or a hook of @fastify/auth. Undefined for any other. */
export function membersOf({ fn, responder, options = [] }: Link): Link[] | undefined {
  const auth = authOf(fn)
  if (!auth && !isOfCombine(fn)) return undefined
  const held = variablesOf(fn)
  // `except` is `some` of a condition and the rest.
  const rest = fn.name.startsWith('except') && variablesOf(held.get('handler')).get('middleware')
  const checks = auth?.checks ?? (Array.isArray(rest) ? rest.slice(1) : held.get('middleware'))
  if (!Array.isArray(checks)) return undefined
  const linksFor = (check: unknown): Link[] => linksOf(auth ? unbound(check as Fn) : check, responder)
  const members = related(checks, auth?.isAny ?? fn.name.startsWith('some'), linksFor)
  return members.map((member) => ({ ...member, options: [...options, ...(member.options ?? [])] }))
}

/** Whether what a link holds runs for a route, which Hono's `except` may prevent. Undefined if that depends on the request. */
export function runsFor({ nodeAt }: Sources, { fn, places }: Link, { framework, path }: Route): boolean | undefined {
  if (framework !== 'hono' || !/^except\d*$/.test(fn.name)) return true
  const call = places.map(nodeAt).find((node) => node && ts.isCallExpression(node)) as ts.CallExpression | undefined
  const [condition] = call?.arguments ?? []
  const all = condition && ts.isArrayLiteralExpression(condition) ? [...condition.elements] : [condition]
  const patterns = all.flatMap((each) => (each && ts.isStringLiteralLike(each) ? each.text : []))
  const source = (pattern: string): string =>
    pattern
      .replace(/[.$^+?()[\]{}|\\]/g, '\\$&')
      .replace(/\/\*$/, '(/.+)?')
      .replace(/\*$/, '.{0,}')
      .replace(/:[^/]+|\*/g, '[^/]+')
  if (patterns.some((pattern) => new RegExp(`^${source(pattern)}$`).test(path))) return false
  return patterns.length === all.length ? true : undefined
}
