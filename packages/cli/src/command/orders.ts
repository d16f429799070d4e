import { Socket } from 'node:net'
import { createInterface } from 'node:readline'
import type { Job } from '../job'

/** What a spare child knows of the runs before it. */
export interface LastRun {
  readonly job: Job
  readonly loaded: readonly string[]
  /** The document. */
  readonly text: string | undefined
}

/** What the command tells the child, one line of JSON each. `warm up` may come first, and `run` is the last. */
export type Order =
  ({ readonly type: 'warm up' } & LastRun) | { readonly type: 'run'; readonly job: Job; readonly records: boolean }

/** A pipe of its own, since the app may read standard input. */
export const ORDERS = 4

/** Waits for the order to run. It closes the pipe then, as the loading of an app waits for an idle process. */
export async function awaitRun(
  warmUp: (last: LastRun, isWanted: () => boolean) => Promise<void>,
): Promise<Order & { type: 'run' }> {
  const pipe = new Socket({ fd: ORDERS, writable: false })
  let warming: Promise<void> | undefined
  const run = await new Promise<Order & { type: 'run' }>((resolve) => {
    createInterface({ input: pipe }).on('line', (line) => {
      const order: Order = JSON.parse(line)
      if (order.type === 'run') resolve(order)
      else warming = warmUp(order, () => pipe.destroyed)
    })
  })
  pipe.destroy()
  await warming
  return run
}
