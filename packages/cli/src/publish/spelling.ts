const plain = (word: string): string => word.toLowerCase().replace(/[-_]/g, '')

/** Whether one letter that is added, left out, changed or swapped with its neighbour makes one word of the other. */
function isOneSlip(a: string, b: string): boolean {
  let at = 0
  while (at < a.length && a[at] === b[at]) at++
  const isSwap = a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2)
  const [restA, restB] = [a.slice(at + 1), b.slice(at + 1)]
  return isSwap || restA === restB || restA === b.slice(at) || a.slice(at) === restB
}

/** The known word of which `word` looks like a misspelling. */
export const nearest = (word: string, known: readonly string[]): string | undefined =>
  known.find((other) => plain(other) === plain(word)) ?? known.find((other) => isOneSlip(plain(word), plain(other)))
