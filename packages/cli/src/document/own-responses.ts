import type { JsonSchema } from '@resp-result/core'
import { isBodiless, reasonPhrase } from '@resp-result/core/internal'
import ts from 'typescript'
import { ANY_TYPE } from '../reader/media-types'
import type { Content } from '../reader/reading'
import type { Sketch } from '../reader/sketch'
import { isVague } from '../types/members'
import type { Context } from './context'
import { changes, encodersOf } from './encoders'
import { responseSchema } from './response-schema'
import type { Response } from './responses'
import { anyOf, BIGINT, groupBy, isRecord } from './schemas'
import { isLacking, sketchSchema } from './sketch-schema'
import { isBytes } from './successes'

/** An answer without a Result. It is sent without the envelope, and described so. */
export interface Own {
  readonly context: Context
  readonly node: ts.Node
  readonly status: number
  readonly content: Content
  /** The content-types that may be on the response. Undefined stands for none. */
  readonly mediaTypes: readonly (string | undefined)[]
}

/** One body of one media type: the JSON of `sketch`, or else text or bytes. */
interface Piece {
  readonly own: Own
  readonly mediaType: string
  readonly sketch?: Sketch
  readonly isText?: boolean
}

const isJsonType = (type: string): boolean => /[/+]json$/.test(type)

function rawSchema(type: string): JsonSchema {
  if (type.startsWith('text/')) return { type: 'string' }
  return isJsonType(type) || type.endsWith('*') ? {} : { type: 'string', format: 'binary' }
}

/** What `send` makes of a value. */
function formOf({ context, content }: Own, sketch: Sketch): 'none' | 'text' | 'bytes' | 'json' {
  const type = sketch.kind === 'typed' ? sketch.type : undefined
  const constant = sketch.kind === 'constant' ? sketch.value : undefined
  if (isLacking(sketch)) return 'none'
  if (content.as === 'json') return 'json'
  if (constant === null || (type && type.flags & ts.TypeFlags.Null))
    return context.route.framework === 'fastify' && !content.isApart ? 'json' : 'none'
  const isString = (each: ts.Type): boolean =>
    !!(each.flags & ts.TypeFlags.StringLike) || each.getSymbol()?.name === 'String'
  if (
    sketch.kind === 'text' ||
    typeof constant === 'string' ||
    (type && (type.isIntersection() ? type.types : [type]).some(isString))
  )
    return 'text'
  const isData = context.route.framework !== 'hono' && !content.isApart && content.textType !== ANY_TYPE
  // Express takes nothing but a Buffer or a typed array for bytes.
  const isRaw = type && isBytes(type) && (context.route.framework !== 'express' || type.getProperty('byteOffset'))
  return isData && !isRaw ? 'json' : 'bytes'
}

/** Whether the type of a body says that there may be one or not. */
function mayBeEmpty(own: Own): boolean {
  const forms = own.content.body.flatMap((sketch) =>
    sketch.kind === 'typed' && !sketch.isOfPackage ? formOf(own, sketch) : [],
  )
  return forms.includes('none') && forms.some((form) => form !== 'none')
}

function piecesOf(own: Own): Piece[] {
  const { content, status } = own
  const { as, body, parsed, textType = 'text/plain', bytesType = ANY_TYPE } = content
  const given = content.mediaTypes ?? (content.isApart ? [undefined] : own.mediaTypes)
  if (isBodiless(status)) return []
  if (as === 'bytes') return given.map((type) => ({ own, mediaType: type ?? bytesType }))
  return given.flatMap((type) =>
    body.flatMap((sketch): Piece[] => {
      const form = formOf(own, sketch)
      if (form === 'none') return []
      const isStream = sketch.kind === 'typed' && !sketch.type.getProperty('byteLength')
      if (form === 'bytes') return [{ own, mediaType: type ?? (isStream ? ANY_TYPE : bytesType) }]
      const mediaType = type ?? textType
      if (form === 'text')
        return parsed && isJsonType(mediaType)
          ? parsed.map((each) => ({ own, mediaType, sketch: each }))
          : [{ own, mediaType, isText: true }]
      // A header whose name is not known is hardly ever the content-type of JSON.
      const json = type && type !== ANY_TYPE ? type : 'application/json'
      const mayBeOther = as === 'data' && (sketch.kind === 'any' || (sketch.kind === 'typed' && isVague(sketch.type)))
      return [
        { own, mediaType: json, ...(isJsonType(json) && { sketch }) },
        ...(mayBeOther && !type ? [{ own, mediaType: ANY_TYPE }] : []),
      ]
    }),
  )
}

function holdsBigint(context: Context, value: unknown, seen = new Set<unknown>()): boolean {
  if (Object(value) !== value || seen.has(Object(value).$ref)) return false
  if (isRecord(value) && value.$ref) seen.add(value.$ref)
  const schema = isRecord(value) ? context.components.resolve(value) : (value as object)
  return (
    Object(schema).pattern === BIGINT.pattern || Object.values(schema).some((each) => holdsBigint(context, each, seen))
  )
}

/** The schema of the JSON that some pieces of one status and media type send. `open` is called if it may be untrue. */
function jsonSchema(pieces: readonly Piece[], open: () => void): JsonSchema {
  const { context, node, status } = (pieces[0] as Piece).own
  const isFiltered = pieces.every(({ own: { content } }) => !content.isApart && !content.parsed)
  const filter = isFiltered && responseSchema(context, status, node)
  if (filter) return filter
  const contents = [...new Set(pieces.map(({ own }) => own.content))]
  const merged = contents.flatMap((content) => content.merged ?? [])
  const sketches = pieces.flatMap(({ sketch }) => sketch ?? [])
  const schema = sketchSchema(context, sketches, { what: 'The body', node, warn: context.warn, merged })
  const doubts = contents
    .flatMap(({ claims = [] }) => claims)
    .map(({ node: at, text }) => ({ at: at as ts.Node | undefined, text }))
  const replacer = encodersOf(context, context.app.responder).find(({ seesAll }) => seesAll)
  if (replacer && changes(context.components, replacer, schema))
    doubts.push({ at: replacer.node(), text: replacer.warning })
  else if (!replacer && holdsBigint(context, schema))
    doubts.push({
      at: node,
      text: 'This body has a bigint, which only a Result can send, so it is left open. Return ok(…), or turn it into a string.',
    })
  for (const { at, text } of doubts) context.warn(at, text)
  if (doubts.length > 0) open()
  return schema
}

/** The responses for the answers without a Result. `open` is called for a status whose body may not be as described. */
export function ownResponses(
  all: readonly Own[],
  open: (status: number) => void,
): Map<number, Response & { hasLocation: boolean }> {
  const describe = (status: number, owns: readonly Own[]): Response & { hasLocation: boolean } => {
    for (const own of isBodiless(status) ? [] : owns.filter(mayBeEmpty)) {
      const text =
        'This body may be undefined or null, and the answer then has none, so it is left open. Answer that case by itself, as with a 404.'
      own.context.warn(own.node, text)
      open(status)
    }
    const content = [...groupBy(owns.flatMap(piecesOf), ({ mediaType }) => mediaType)].map(([type, pieces]) => {
      const json = pieces.filter(({ sketch }) => sketch)
      const unread = isJsonType(type) ? pieces.find(({ isText }) => isText)?.own : undefined
      unread?.context.warn(unread.node, 'This JSON is sent as text, so it is left open. Send the data itself.')
      const schemas = [
        ...(json.length > 0 ? [jsonSchema(json, () => open(status))] : []),
        ...(json.length < pieces.length ? [rawSchema(type)] : []),
      ]
      return [type, { schema: anyOf(schemas) }] as const
    })
    return {
      description: reasonPhrase(status),
      ...(content.length > 0 && { content: Object.fromEntries(content) }),
      hasLocation: owns.some((own) => own.content.hasLocation),
    }
  }
  return new Map([...groupBy(all, ({ status }) => status)].map(([status, owns]) => [status, describe(status, owns)]))
}
