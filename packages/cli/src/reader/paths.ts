import { fork } from './conditions'
import type { Run } from './run'
import type { Value } from './values'
import type { Way } from './ways'

// An error handler works out its answer in variables, branch by branch. So it is read once for each path through it, on
// which an assignment replaces a value and does not add to it.

const MOST_PATHS = 200

/** The branches that one reading takes. */
export interface Path {
  readonly choices: boolean[]
  taken: number
}

/** Calls `read` for each path that it turns out to have. If they are too many, it is at last called without one. */
export function onEachPath(read: (path: Path | undefined) => void): void {
  let choices: boolean[] = []
  for (let count = 0; count < MOST_PATHS; count++) {
    read({ choices, taken: 0 })
    const last = choices.lastIndexOf(true)
    if (last < 0) return
    choices = [...choices.slice(0, last), false]
  }
  read(undefined)
}

/** The ways on which a statement's condition holds, and those on which it does not. A path takes one side. */
export function branch({ path, ways }: Run, condition: Value): ReturnType<typeof fork> {
  const [yes, no] = fork(ways, condition)
  if (!path || yes.length === 0 || no.length === 0) return [yes, no]
  const none: readonly Way[] = []
  path.choices[path.taken] ??= true
  return path.choices[path.taken++] ? [yes, none] : [none, no]
}
