import { readFileSync } from 'node:fs'
import { Failure } from '../app/failure'
import type { Place } from '../app/route'
import { isRecord } from '../document/schemas'
import { decode } from './decode'
import { lineOf } from './mistakes'
import { notePlaces, own, type Part } from './parts'

function bytesOf(file: string): Buffer {
  try {
    return readFileSync(file)
  } catch (fault) {
    throw new Failure(`The base ${file} cannot be read (${(fault as NodeJS.ErrnoException).code}). Correct --base`)
  }
}

/** Reads JSON or YAML, and notes where each part is written. */
export async function readBaseFile(file: string): Promise<Part> {
  const bytes = bytesOf(file)
  const text = decode(bytes)
  const { isMap, isNode, isScalar, isSeq, parseDocument, visit } = await import('yaml')
  const at = (start = 0): Place => ({ file, start, end: start })
  const refusal = (start: number | undefined, problem: string): Failure =>
    new Failure(`${lineOf(at(start))}: ${problem}`)

  const garbled = text.indexOf('\uFFFD')
  if (garbled >= 0 && !bytes.includes('\uFFFD')) throw refusal(garbled, 'The base is not in UTF-8. Save it as that')

  const parsed = parseDocument(text, { merge: true, prettyErrors: false, logLevel: 'error' })
  const [error] = parsed.errors
  if (error) throw refusal(error.pos[0], `The base is neither JSON nor YAML: ${error.message}`)
  visit(parsed, {
    Alias(_, alias, ancestors) {
      const target = alias.resolve(parsed)
      if (target && !ancestors.includes(target)) return
      throw refusal(
        alias.range?.[0],
        `The alias *${alias.source} needs an anchor before it, and outside itself. Use $ref`,
      )
    },
  })

  function note(node: unknown, value: unknown, place: Place): void {
    if (typeof value !== 'object' || !value) return
    const members = new Map<string, Place>()
    notePlaces(value, { place, members })
    const children = isMap(node)
      ? node.items.map(({ key, value: child }) => [isScalar(key) ? String(key.value) : '', key, child] as const)
      : (isSeq(node) ? node.items : []).map((child, index) => [String(index), child, child] as const)
    const nodes = new Map(children.map(([name, , child]) => [name, child]))
    for (const [name, key] of children) members.set(name, at(isNode(key) ? key.range?.[0] : place.start))
    // What an alias brings in counts as written at the alias.
    for (const name of Object.keys(value)) note(nodes.get(name), own(value, name), members.get(name) ?? place)
  }

  // The copy gives each alias a part of its own, which can then be changed.
  const document: unknown = JSON.parse(JSON.stringify(parsed.toJS({ maxAliasCount: 100_000 }) ?? {}))
  if (!isRecord(document)) throw refusal(0, 'The base must be an object, with members such as info and servers')
  note(parsed.contents, document, at())
  return document
}
