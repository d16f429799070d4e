import { defineErrors, type ErrorsOf, err, ok, type RespResult } from '@resp-result/core'

type UserId = string & { readonly brand: unique symbol }

/** Someone with an account. */
export interface User {
  id: UserId
  /** As shown to others. */
  name: string
  role: 'admin' | 'member'
  joined: Date
  credit: bigint
  nickname?: string
  manager: User | null
}

export interface Page<Item> {
  items: Item[]
  next: string | undefined
}

export const UserError = defineErrors({
  Missing: { httpCode: 404, logMessage: 'No such user' },
  Banned: { httpCode: 403, logMessage: 'Banned', extraMessage: 4031, details: (until: Date) => ({ until }) },
  Taken: { httpCode: 409, logMessage: 'Taken', extraMessage: (field: string) => `taken.${field}` },
})

export const ada: User = {
  id: '1' as UserId,
  name: 'Ada',
  role: 'admin',
  joined: new Date(0),
  credit: 5n,
  manager: null,
}

type Failure<Tag> = Extract<ErrorsOf<typeof UserError>, { tag: Tag }>

export function find(id: string): RespResult<User, Failure<'Missing' | 'Banned'>> {
  if (id === 'banned') return err(UserError.Banned(new Date(0)))
  return id === '1' ? ok(ada) : err(UserError.Missing())
}

export const add = (name: string): RespResult<User, Failure<'Taken'>> =>
  name === 'Ada' ? err(UserError.Taken('name')) : ok({ ...ada, name })

export const page = <Item>(items: Item[]): Page<Item> => ({ items, next: undefined })

export class Money {
  #rate = 100
  constructor(readonly cents: number) {}
  get euros() {
    return this.cents / this.#rate
  }
  double() {
    return new Money(this.cents * 2)
  }
}
