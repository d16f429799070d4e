import { defineErrors, err, fromPromise, ok } from '@resp-result/core'

const taken = (name: string) => `${name} is taken`

export const UserError = defineErrors({
  Missing: { httpCode: 404, logMessage: (id: string) => `no row ${id}`, respMessage: 'User not found' },
  Taken: { httpCode: 409, logMessage: taken, respMessage: taken },
  Locked: { httpCode: 423, logMessage: 'Locked' },
  Closed: { httpCode: 403, logMessage: (forGood: boolean) => (forGood ? 'Deleted' : 'Suspended') },
  Translated: { httpCode: 400, logMessage: (id: string) => `bad row ${id}` },
  Database: { logMessage: (cause: unknown) => `query failed: ${cause}` },
})

class Tags {
  readonly all = new Set<string>()
  toJSON() {
    return [...this.all]
  }
}

export class User {
  readonly #seen = new Map<string, Date>()
  readonly tags = new Tags()
  readonly joined = new Date()
  readonly friends: User[] = []
  readonly lastFault = { name: '', message: '', stack: '' }
  get seen() {
    return this.#seen
  }
}

export const find = (id: string) => (id ? ok(new User()) : err(UserError.Missing(id)))
export const save = (user: User) => fromPromise(Promise.resolve(user), UserError.Database)
export const index = () => ok(new Map<string, User>())

export async function deliberate(user: User) {
  void save(user)
  void (await save(user))
  save(user).match(console.log, console.error)
  await save(user).match(console.log, console.error)
  save(user).mapErr((error) => console.error(error))
  await save(user).orTee(console.error)
  await save(user).orElse(() => ok())
  save(user).then((saved) => console.log(saved.isOk()))
  let last = find('1')
  last = find('2')
  last.map(console.log)
  const all = [last]
  all.push(find('3'))
  all.pop()
  const pending = save(user)
  await Promise.all([pending, Promise.resolve()])
  return pending
}
