// The build also gives `parseRef` and `escapePointer` to openapi-typescript, in place of Redocly's. See tsup.config.ts.

/** A `$ref` as the document that it names, null for the present one, and the keys that lead into it. */
export function parseRef(ref: string): { uri: string | null; pointer: string[] } {
  const [uri = '', fragment = ''] = ref.split('#')
  const keys = fragment.split('/').filter(Boolean)
  return { uri: uri || null, pointer: keys.map((key) => decoded(key).replaceAll('~1', '/').replaceAll('~0', '~')) }
}

/** A key as it stands in a `$ref`. */
export const escapePointer = (key: string | number): string => `${key}`.replaceAll('~', '~0').replaceAll('/', '~1')

function decoded(key: string): string {
  try {
    return decodeURIComponent(key)
  } catch {
    // openapi-typescript makes references of paths and members as they are, and one may have a bare `%`.
    return key
  }
}
