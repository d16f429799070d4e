import type { JsonSchema } from '@resp-result/core'
import type ts from 'typescript'
import type { Typed } from '../reader/reading'
import { distinct, type Merged } from '../types/distinct'
import { libraryName } from '../types/library'
import { isAbsent, isVague, literalOf, propertyType, unionMembers } from '../types/members'
import { rawMediaTypes } from '../types/raw-types'
import { readResults } from '../types/results'
import type { Context } from './context'
import { responseSchema } from './response-schema'
import { anyOf } from './schemas'

/** One success, as `describeApi` takes it. Without `payload`, `raw` and `events` it has no body. */
export interface Success {
  readonly status: number
  readonly description?: string
  readonly payload?: JsonSchema
  readonly meta?: JsonSchema
  readonly raw?: string
  readonly events?: JsonSchema
}

/** The payloads that share a status and a `meta`. */
interface Group {
  readonly status: number
  readonly meta: ts.Type | undefined
  readonly payloads: Typed[]
}

/** What an Ok holds, with the statuses that apply to it without a flag. */
export interface Held extends Typed {
  readonly statuses: readonly number[]
  readonly merged: readonly Merged[]
}

const BODILESS = [204, 205, 304]

const isWrap = (type: ts.Type): boolean =>
  !!type.getProperty('flags') &&
  (type.isIntersection() ? type.types : [type]).some((part) => libraryName(part) === 'FlagWrap')

export const isBytes = (type: ts.Type): boolean =>
  ['byteLength', 'arrayBuffer', 'getReader'].some(
    (name) => type.getProperty(name)?.declarations?.[0]?.getSourceFile().isDeclarationFile,
  ) || type.getProperties().some(({ escapedName }) => String(escapedName).startsWith('__@asyncIterator'))

/**
 * The successes for what the Oks hold. `functions` are those that may set a media type. `unknown` is called for an answer
 * whose status the types do not tell.
 */
export function successesOf(
  context: Context,
  oks: readonly Held[],
  functions: readonly ts.Node[],
  unknown: (node: ts.Node, text: string) => void,
): Success[] {
  const { checker } = context.sources
  const membersOf = (type: ts.Type | undefined, name: string): readonly ts.Type[] =>
    unionMembers((type && propertyType(checker, type, name)) ?? checker.getUndefinedType())
  const describe = (what: string, types: readonly ts.Type[], node: ts.Node): JsonSchema =>
    context.typeSchema(types, { what, node, warn: context.warn, merged: oks.flatMap(({ merged }) => merged) })
  const successes: Success[] = []
  const groups: Group[] = []

  function add(status: number, payload: ts.Type, meta: ts.Type | undefined, node: ts.Node): void {
    if (payload.getProperty('rawKind') && libraryName(payload) === 'RawBody') {
      for (const kind of membersOf(payload, 'rawKind').map((type) => String(literalOf(checker, type)))) {
        if (kind !== 'events') {
          successes.push(...rawMediaTypes(checker, [node, ...functions], kind).map((raw) => ({ status, raw })))
          continue
        }
        const items = membersOf(payload, '~item').flatMap((item) => {
          const { oks: values, others } = readResults(checker, item)
          return [...values, ...others.filter((type) => !isAbsent(type))]
        })
        successes.push({ status, events: describe('An event', items, node) })
      }
    } else if (isBytes(payload)) {
      if (payload.getProperty('bodyUsed'))
        unknown(node, 'A Response is passed on, whose status and body cannot be known. Return its body as a RawBody.')
      else successes.push({ status, raw: '*/*' })
    } else {
      const group = groups.find((other) => other.status === status && other.meta === meta)
      if (group) group.payloads.push({ type: payload, node })
      else groups.push({ status, meta, payloads: [{ type: payload, node }] })
    }
  }

  for (const { type: held, node, statuses } of oks) {
    const wrap = isWrap(held) ? held : undefined
    for (const flags of wrap ? membersOf(wrap, 'flags') : [undefined]) {
      const empty = membersOf(flags, 'emptyBody').map((type) => literalOf(checker, type) === true)
      for (const status of membersOf(flags, 'status').flatMap((type): readonly unknown[] =>
        isAbsent(type) ? statuses : [literalOf(checker, type)],
      )) {
        if (typeof status !== 'number') {
          unknown(node, 'The status of a success has the type number. Give it a literal type, such as 200 | 201.')
          continue
        }
        if (BODILESS.includes(status) || empty.includes(true)) successes.push({ status })
        if (BODILESS.includes(status) || !empty.includes(false)) continue
        for (const payload of wrap ? membersOf(wrap, 'value') : [held])
          add(status, payload, wrap && propertyType(checker, wrap, 'meta'), node)
      }
    }
  }

  for (const { status, meta, payloads: all } of groups) {
    const payloads = distinct(
      checker,
      all.map(({ type }) => type),
    )
    const { node } = all.find(({ type }) => isVague(type)) ?? (all[0] as Typed)
    const isNull = (type: ts.Type): boolean => isAbsent(type) || literalOf(checker, type) === null
    // Null goes past a response schema.
    const filter = payloads.every(isNull) ? undefined : responseSchema(context, status, node)
    const payload = filter
      ? anyOf([filter, ...(payloads.some(isNull) ? [{ type: 'null' }] : [])])
      : describe('The payload', payloads, node)
    successes.push({
      status,
      payload,
      ...(typeof filter?.description === 'string' && { description: filter.description }),
      ...(meta && { meta: describe('The meta', unionMembers(meta), node) }),
    })
  }
  return successes
}
