import type { Place } from '../app/route'
import { uniqueNames } from '../document/schemas'
import { keyOf } from './merge-document'
import { lineOf, type Mistakes } from './mistakes'
import { operationsOf, type Part } from './parts'

const capital = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1)

/** `GET /users/{id}` is `getUsersById`. Made of the route alone, it outlasts the renaming of a handler. */
export function generatedId(method: string, path: string): string {
  const words = path.replaceAll('{', ' by ').match(/[\p{L}\p{N}]+/gu) ?? ['root']
  return method + words.map(capital).join('')
}

/** Who has chosen an operation's id. */
export interface IdSource {
  /** `author` is a tag or the base file, and `app` is what the app has told its framework or a package. */
  readonly by: 'author' | 'app'
  readonly place: Place | undefined
  /** Equal for the operations that one statement adds, as with several methods or an optional parameter. */
  readonly statement: unknown
}

/** Makes the ids unique. The operations of one statement are numbered, and so are those that the app has named alike. */
export function settleIds(document: Part, sources: ReadonlyMap<string, IdSource>, mistakes: Mistakes): void {
  const all = operationsOf(document).map(({ method, path, operation }) => {
    const key = keyOf(method, path)
    return { key, operation, source: sources.get(key), fallback: generatedId(method, path) }
  })
  const claim = uniqueNames(
    all.flatMap(({ operation: { operationId } }) => (operationId === undefined ? [] : String(operationId))),
  )
  const owners = new Map<unknown, (typeof all)[number]>()
  const rank = ({ source }: (typeof all)[number]): number => (source ? (source.by === 'app' ? 1 : 2) : 0)
  for (const each of [...all].sort((a, b) => rank(a) - rank(b))) {
    const { key, operation, source, fallback } = each
    operation.operationId ??= claim(fallback)
    const id = String(operation.operationId)
    const first = owners.get(id)
    if (!first) owners.set(id, each)
    else operation.operationId = claim(id)
    if (!first || !source || first.source?.statement === source.statement) continue
    const where = first.source?.place ? ` (${lineOf(first.source.place)})` : ''
    if (source.by === 'author')
      mistakes.add(
        source.place,
        `${key} has the operation id "${id}", and so has ${first.key}${where}. Give one of them another`,
      )
    else
      mistakes.warn(
        source.place,
        key,
        `${first.key} has the operation id "${id}" too, so this one is "${operation.operationId}". Give it one of its own.`,
      )
  }
}
