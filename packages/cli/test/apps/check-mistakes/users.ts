// Each comment with an arrow names the finding that is due on the next line.
import { defineErrors, err, fromPromise, ok } from '@resp-result/core'

export const UserError = defineErrors({
  // → UserError.Missing: computed logMessage is sent to the client. Give it a respMessage, which may be the same function
  Missing: { httpCode: 'Not Found', logMessage: (id: string) => `no row ${id}` },
  // → UserError.Database: or set maskServerErrors
  Database: { logMessage: (cause: unknown) => `query failed: ${cause}` },
  // → UserError.Taken: Let its respMessage always give a text
  Taken: { httpCode: 409, logMessage: (id: string) => `row ${id}`, respMessage: (id: string) => id || undefined },
})

export const find = (id: string) => (id ? ok({ id }) : err(UserError.Missing(id)))
export const save = (id: string) => fromPromise(Promise.resolve({ id }), UserError.Database)
export const load = async (id: string) => find(id)
export const count = async () => 1

export class Importer {
  async run(ids: string[]) {
    // → Importer.run: The Result of `find('1')` is dropped
    find('1')
    // → Importer.run: is dropped
    save('1').map(console.log)
    // → Importer.run: is dropped
    await load('1')
    // → Importer.run: is dropped
    ids.length > 0 && load('1')
    // → Importer.run: is dropped
    await Promise.all(ids.map((id) => save(id)))
    // → Importer.run: is dropped
    ids.forEach(save)
  }
}
