import type ts from 'typescript'
import { noteChange } from './claims'
import { liveOrUnknown } from './frame'
import { isPlain, memberOf } from './members'
import { callPicking, itemsOf, pickedSchemas } from './picking'
import { type Call, calleeOf } from './run'
import { constantsOf } from './typing'
import { either, fixed, isPart, leavesOf, listOf, NEVER, part, unknown, type Value } from './values'

// The functions of the language and the frameworks that hand on a value which is being followed.

const MOST_ITEMS = 32

export { itemsOf }

/** `Object.keys`, `values` and `entries` of the options that a function has been given. */
function listed({ run, frame, node }: Call, holder: Value, name: string): Value | undefined {
  const [leaf, other] = leavesOf(holder)
  const isLiteral = leaf?.kind === 'thing' && leaf.origin === 'literal' && !leaf.rest
  const keys = isLiteral
    ? [...leaf.members.keys()]
    : leaf?.kind === 'live' && leaf.isFixed && isPlain(leaf.value)
      ? Object.keys(leaf.value)
      : []
  if (other || keys.length === 0 || keys.length > MOST_ITEMS) return undefined
  const valueAt = (key: string): Value => either(leavesOf(memberOf(run, frame, holder, [key], node)))
  return listOf(
    keys.map((key) =>
      name === 'keys' ? fixed(key) : name === 'values' ? valueAt(key) : listOf([fixed(key), valueAt(key)]),
    ),
  )
}

/** `map.get(key)` of a Map that was filled at start-up, and Express's `app.get(setting)`. */
function looked({ receiver = NEVER, args: [key] }: Call): Value | undefined {
  const [leaf, other] = leavesOf(receiver)
  if (leaf?.kind !== 'live' || other) return undefined
  const settings: unknown = typeof leaf.value === 'function' && Reflect.get(leaf.value, 'settings')
  const values =
    leaf.value instanceof Map && leaf.value.size <= MOST_ITEMS
      ? [...leaf.value.values()]
      : settings
        ? constantsOf(key)?.map((name) => Reflect.get(settings, String(name)))
        : undefined
  return values ? either([...values.map((value) => liveOrUnknown(value, false)), unknown()]) : undefined
}

/** `list.push(item)`, or `Object.assign(object, source)` if it is static. */
export function keep({ args, node, receiver = NEVER }: Call, isStatic: boolean): void {
  const [first = NEVER, ...others] = args
  const sources = leavesOf(either(isStatic ? others : []))
  // What it returns has the type of all its arguments.
  const isDropped = (node.parent as ts.ExpressionStatement).expression === node && !('arguments' in node.parent)
  for (const holder of leavesOf(isStatic ? first : receiver)) {
    if (holder.kind !== 'thing') continue
    holder.rest = either([holder.rest ?? NEVER, ...(isStatic ? [unknown()] : args)])
    for (const source of sources) {
      for (const [key, value] of source.kind === 'thing' ? source.members : []) {
        holder.members.set(key, value)
        if (isDropped) noteChange(first, node, key, value)
      }
    }
  }
}

/** What such a call gives. Undefined for any other. */
export function callBuiltIn(call: Call, name: string): Value | undefined {
  const { args, receiver } = call
  const [first = NEVER] = args
  const callee = calleeOf(call)
  if (/^Object\.(keys|values|entries)$/.test(callee)) return listed(call, pickedSchemas(call, first) ?? first, name)
  const picked = callPicking(call, name, callee)
  if (picked) return picked
  if (isPart(first, 'url') && /^(URL|URLSearchParams|parse)$/.test(name))
    return part(name === 'URLSearchParams' || /^(qs|querystring)\./.test(callee) ? 'query' : 'url')
  if (isPart(receiver, 'url')) return /^(split|slice|substring|replace|toString)$/.test(name) ? part('url') : undefined
  // A WeakMap's key is not read.
  if (
    /^(get|set|has|delete)$/.test(name) &&
    isPart(first, 'request') &&
    leavesOf(receiver ?? NEVER).some((leaf) => leaf.kind === 'live' && leaf.value instanceof WeakMap)
  )
    return unknown()
  return name === 'get' ? looked(call) : undefined
}
