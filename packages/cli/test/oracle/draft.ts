import type { Dialect } from './dialects'
import type { Random } from './random'

/** Ways to write one thing, by name. */
export type Forms<Made, Given extends unknown[] = []> = Record<string, (draft: Draft, ...given: Given) => Made>

/** A route while it is being written. */
export class Draft {
  readonly forms: string[] = []
  readonly declarations: string[] = []
  /** Statuses that the document may list, though no request gets them. */
  readonly tolerated = new Set([500])
  /** Whether a form was used of which the sources do not tell everything. */
  mayWarn = false
  /** Whether a form answers without a Result. */
  answersItself = false
  /** Whether a wrapper puts the payload into another and casts that, so that all Oks must be data under one status. */
  dataOnly = false
  #names = 0

  constructor(
    readonly id: number,
    readonly dialect: Dialect,
    readonly random: Random,
  ) {}

  /** Writes one of `forms`, and notes which. */
  use<Made, Given extends unknown[]>(forms: Forms<Made, Given>, ...given: Given): Made {
    const name = this.random.pick(Object.keys(forms))
    this.forms.push(name)
    return forms[name](this, ...given)
  }

  /** Adds a declaration under a name that nothing else in the app has, and gives that name. */
  declare(stem: string, write: (name: string) => string): string {
    const name = `${stem}${this.id}x${++this.#names}`
    this.declarations.push(write(name))
    return name
  }

  /** Marks `text` as an answer in the framework's own way. */
  own<T>(text: T): T {
    this.answersItself = true
    return text
  }

  /** Marks `text` as something that the command may warn of. */
  open<T>(text: T): T {
    this.mayWarn = true
    return text
  }
}
