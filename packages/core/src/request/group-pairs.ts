/** Pairs as an object. A key that repeats holds an array. */
export function groupPairs(pairs: Iterable<readonly [string, unknown]>): Record<string, unknown> {
  const groups = new Map<string, unknown[]>()
  for (const [key, value] of pairs) {
    if (!groups.get(key)?.push(value)) groups.set(key, [value])
  }
  return Object.fromEntries([...groups].map(([key, values]) => [key, values.length > 1 ? values : values[0]]))
}
