import { isRecord } from '../document/schemas'

export const recordOf = (node: unknown): Record<string, unknown> => (isRecord(node) ? node : {})

/** The responses of each operation, by status. */
export const responsesIn = (document: { readonly paths?: unknown }): Record<string, unknown>[] =>
  Object.values(recordOf(document.paths))
    .flatMap((item) => Object.values(recordOf(item)))
    .map((operation) => recordOf(recordOf(operation).responses))
