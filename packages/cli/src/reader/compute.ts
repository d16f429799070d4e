import ts from 'typescript'
import { type Frame, lookUp, receiverOf } from './frame'
import type { Run } from './run'
import { constantsOf, MOST_CHOICES } from './typing'
import { leavesOf, type Seen, type Value } from './values'

// Validators and responders are wanted as they are, not by their types. One that is built inside a handler is built here,
// by running that expression alone. That fails as soon as it needs anything of a request.

function refuse(): never {
  throw new Error('This is known only in a request')
}

function only(run: Run, value: Value): unknown {
  const all = value.kind === 'seen' && value.varies && leavesOf(value).length > 1 ? undefined : compute(run, value)
  return all?.length === 1 ? all[0] : refuse()
}

function nameIn(node: ts.Node, text: string): ts.Identifier | undefined {
  const { parent } = node
  const isKey = (ts.isPropertyAccessExpression(parent) || ts.isPropertyAssignment(parent)) && parent.name === node
  if (ts.isIdentifier(node)) return node.text === text && !isKey ? node : undefined
  return ts.isPartOfTypeNode(node) ? undefined : node.forEachChild((child) => nameIn(child, text))
}

/** The value of a name, where that is a setting such as `const most = 50`, which the reader keeps no value of. */
function held(frame: Frame | undefined, name: string): unknown {
  return frame?.closure ? frame.closure.scope(name) : frame ? held(frame.outer, name) : refuse()
}

const isLocal = (frame: Frame | undefined, name: string): boolean =>
  !!frame && ([...frame.variables.keys()].some((symbol) => symbol.name === name) || isLocal(frame.outer, name))

function runAlone(run: Run, { node, frame }: Seen): unknown {
  if (!ts.isExpression(node) || ts.isPartOfTypeNode(node)) refuse()
  const text = ts.transpile(`(${node.getText()})`, {
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Preserve,
    alwaysStrict: false,
  })
  const scope = new Proxy(
    {},
    {
      has: (_, name) => typeof name === 'string' && nameIn(node, name) !== undefined,
      get(_, name) {
        if (typeof name !== 'string') return undefined
        return isLocal(frame, name) ? only(run, lookUp(frame, nameIn(node, name) as ts.Identifier)) : held(frame, name)
      },
    },
  )
  const receiver = /\bthis\b/.test(text) ? compute(run, receiverOf(frame))?.[0] : undefined
  const body = `with (arguments[0]) return ${text.replace(/^"use strict";\s*/, '')}`
  const value: unknown = new Function(body).call(receiver ?? new Proxy({}, { get: refuse }), scope)
  if (!(value instanceof Promise)) return value
  value.catch(() => {})
  return refuse()
}

/** Whether a literal has gained members since it was written, which running it again would not give. */
function hasGrown({ node, from }: Seen): boolean {
  if (from.kind !== 'thing' || !from.rest) return false
  if (ts.isArrayLiteralExpression(node)) return !node.elements.some(ts.isSpreadElement)
  return (
    ts.isObjectLiteralExpression(node) && node.properties.every(({ name }) => name && !ts.isComputedPropertyName(name))
  )
}

const known = new WeakMap<Value, readonly unknown[] | undefined>()

function computeAnew(run: Run, value: Value): readonly unknown[] | undefined {
  if (value.kind === 'live') return [value.value]
  if (value.kind === 'either') {
    const all = value.of.map((each) => compute(run, each))
    return all.includes(undefined) || all.length === 0 ? undefined : [...new Set(all.flat())]
  }
  if (value.kind === 'thing') {
    if (value.origin !== 'literal' || value.rest || value.isList) return undefined
    let objects: Record<string, unknown>[] = [{}]
    for (const [key, member] of value.members) {
      const choices = compute(run, member)
      if (!choices || choices.length * objects.length > MOST_CHOICES) return undefined
      objects = objects.flatMap((object) => choices.map((choice) => ({ ...object, [key]: choice })))
    }
    return objects
  }
  if (value.kind !== 'seen' || hasGrown(value)) return undefined
  const inner = compute(run, value.from)
  if (inner) return inner
  try {
    return ts.isIdentifier(value.node) && isLocal(value.frame, value.node.text) ? undefined : [runAlone(run, value)]
  } catch {
    return undefined
  }
}

/** Each value that something may really be. Undefined if one cannot be had without a request. */
export function compute(run: Run, value: Value): readonly unknown[] | undefined {
  if (!known.has(value)) {
    known.set(value, undefined)
    known.set(value, computeAnew(run, value))
  }
  return known.get(value)
}

/** The names that a value may be, such as that of a header. One that is a setting is taken as it is now. */
export function namesIn(run: Run, value: Value | undefined): string[] | undefined {
  const all = constantsOf(value) ?? (value && compute(run, value))
  return all?.every((name) => Object(name) !== name) ? all.map(String) : undefined
}
