import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { CASES } from './in-process-cases'
import { progress, type Row } from './report'

/** Runs each case in a process of its own, so that what the compiler learnt from one does not touch the next. */
export const inProcess = (): Row[] =>
  CASES.flatMap((_, index) => {
    progress(`in process, case ${index + 1} of ${CASES.length}`)
    const worker = fileURLToPath(new URL('in-process-worker.js', import.meta.url))
    return JSON.parse(
      execFileSync(process.execPath, ['--expose-gc', worker, String(index)], { encoding: 'utf8' }),
    ) as Row[]
  })
