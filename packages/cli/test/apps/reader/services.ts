// Each comment with an arrow names the warning that is due on the next line.
import { err, HttpError, ok } from '@resp-result/core'

export interface Note {
  id: number
  text: string
}

export interface Notes {
  read(id: string): Promise<Note>
}

export class StoredNotes implements Notes {
  async read(id: string) {
    if (id === 'gone') throw HttpError.Gone()
    return this.#load(id)
  }
  #load(id: string): Note {
    if (id === 'locked') throw HttpError.Locked()
    if (id === 'broken') throw new Error('no disk')
    return { id: 1, text: 'a' }
  }
}

export function present<T>(value: T | undefined, error: Error): T {
  if (value === undefined) throw error
  return value
}

export function legacy(id: unknown) {
  if (id) throw Object.assign(new Error('old'), { status: 410 })
}

export function byRank(rank: unknown) {
  if (rank === 'none') return err(HttpError.Forbidden())
  if (rank) return ok({ id: 1 })
  return ok({ id: 1, email: 'a@example.test' })
}

// → GET /claims/any: `row` has the type any
// biome-ignore lint/suspicious/noExplicitAny: what is tested
export const toNote = (row: any): Note => ({ id: row.id, text: row.text })

const selected = () => ({ id: 1 })
// → GET /claims/cast: claims a member "text"
export const partOfNote = () => selected() as Note

export class Store<Item> {
  constructor(private readonly items: Item[]) {}
  list() {
    return ok({ items: this.items })
  }
}

export function readFolder(depth: number): number {
  if (depth > 1) throw HttpError.Gone()
  return readFile(depth)
}
export const readFile = (depth: number): number => (depth > 0 ? readFolder(depth + 1) : 0)

export const traced = <T>(work: () => T): T => work()

export async function alwaysFails() {
  throw new Error('no mail')
}
