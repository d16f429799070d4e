import fc from 'fast-check'

/** `count` lists of some of the names, each in an order of its own and with 'library' in it. They are the same in each run. */
export function orders(names, count, seed) {
  const some = fc.shuffledSubarray(names, { minLength: 2 })
  const placed = fc.tuple(some, fc.nat()).map(([list, at]) => list.toSpliced(at % (list.length + 1), 0, 'library'))
  return fc.sample(placed, { numRuns: count, seed })
}

/** The same order for the plain app. */
export const without = (order) => order.filter((name) => name !== 'library')
