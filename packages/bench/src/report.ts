/** One line of the table. `met` is undefined for a line that only informs. */
export interface Row {
  readonly work: string
  readonly ours: string
  readonly theirs: string
  readonly result: string
  /** Over HTTP: the same comparison by the server's CPU time for each request. */
  readonly cpu?: string
  readonly target: string
  readonly met?: boolean
}

export function quantile(values: readonly number[], q: number): number {
  const sorted = values.toSorted((a, b) => a - b)
  const at = (sorted.length - 1) * q
  const [low, high] = [sorted[Math.floor(at)] as number, sorted[Math.ceil(at)] as number]
  return low + (high - low) * (at % 1)
}

export const median = (values: readonly number[]): number => quantile(values, 0.5)

export const megabytes = (bytes: number): string => `${(bytes / 1e6).toFixed(1)} MB`

export const progress = (text: string): void => console.error(`… ${text}`)

/** Compares two series of speeds, round by round: the median ratio, and the middle half of the ratios. */
export function compare(
  work: string,
  ours: readonly number[],
  theirs: readonly number[],
  target: number | undefined,
  unit: (speed: number) => string,
): Row {
  const ratios = ours.map((speed, round) => speed / (theirs[round] as number))
  const [low, middle, high] = [0.25, 0.5, 0.75].map((q) => quantile(ratios, q).toFixed(2))
  return {
    work,
    ours: unit(median(ours)),
    theirs: unit(median(theirs)),
    result: `${middle}× (${low}–${high})`,
    ...(target === undefined ? { target: '' } : { target: `≥ ${target}×`, met: Number(middle) >= target }),
  }
}

/** The items, starting one further on in each round, so that none is always first. */
export const rotated = <T>(items: readonly T[], round: number): T[] =>
  items.map((_, index) => items[(index + round) % items.length] as T)

export function table(rows: readonly Row[]): string {
  const verdict = ({ met }: Row): string => (met === undefined ? '' : met ? 'yes' : '**no**')
  const lines = [
    ['Work', 'resp-result', 'Rival', 'Result', 'By CPU time', 'Target', 'Met'],
    ...rows.map((row) => [row.work, row.ours, row.theirs, row.result, row.cpu ?? '', row.target, verdict(row)]),
  ]
  const widths = (lines[0] as string[]).map((_, column) =>
    Math.max(...lines.map((line) => (line[column] as string).length)),
  )
  lines.splice(
    1,
    0,
    widths.map((width) => '-'.repeat(width)),
  )
  return lines
    .map((line) => `| ${line.map((cell, column) => cell.padEnd(widths[column] as number)).join(' | ')} |`)
    .join('\n')
}
