import { isRecord } from '../document/schemas'
import { parseRef } from './json-pointer'

/** What `ref` names in `document`; undefined if it is elsewhere, or nowhere. */
export function targetOf(document: object, ref: string): unknown {
  const { uri, pointer } = parseRef(ref)
  if (uri || pointer.length === 0) return undefined
  return pointer.reduce<unknown>((node, key) => Object(node)[key], document)
}

/** Keywords whose keys are names that someone has chosen, and so are no keywords themselves. */
const NAMING =
  /^(properties|patternProperties|\$defs|schemas|responses|parameters|requestBodies|headers|content|paths|pathItems|webhooks)$/
/** Keywords from which no type is made. */
const UNTYPED = /^(examples?|default|const|enum|links|securitySchemes|x-(?!oai-itemSchema).*)$/
const HAS_CONTENT = /^(responses|requestBody|requestBodies)$/

/** A copy of `document` that allows any value in place of each `$ref` that leads out of it. `onOpen` gets those. */
export function selfContained(document: object, onOpen: (ref: string) => void): object {
  const leadsOut = (node: unknown): node is { $ref: string } =>
    isRecord(node) && typeof node.$ref === 'string' && targetOf(document, node.$ref) === undefined

  function copy(node: unknown, keyword: string, hasNames = false): unknown {
    if (Array.isArray(node)) {
      const items = node.map((item) => copy(item, keyword))
      // A parameter cannot be written without its name.
      const isNamed = (item: unknown): boolean => !!(followed(document, item) as { name?: string })?.name
      return keyword === 'parameters' ? items.filter(isNamed) : items
    }
    if (!isRecord(node)) return node
    if (!hasNames && leadsOut(node)) {
      onOpen(node.$ref)
      return HAS_CONTENT.test(keyword) ? { content: { 'application/json': {} } } : {}
    }
    const members = Object.entries(node).map(([key, value]) => {
      if (hasNames) return [key, copy(value, keyword)]
      return [key, UNTYPED.test(key) ? value : copy(value, key, NAMING.test(key))]
    })
    return Object.fromEntries(members)
  }
  return copy(document, '') as object
}

/** `node`, or what it refers to. */
export function followed(document: object, node: unknown, seen: readonly unknown[] = []): unknown {
  if (!isRecord(node) || typeof node.$ref !== 'string') return node
  return seen.includes(node) ? undefined : followed(document, targetOf(document, node.$ref), [...seen, node])
}
