import { writeSync } from 'node:fs'
import type { Report } from '../app/route'
import type { Progress } from '../job'
import type { Input } from '../watch/input'

/** The child's work. `text` is the document, and `types` the client's types. */
export interface Finished {
  readonly text: string | undefined
  readonly types: string | undefined
  readonly reports: readonly Report[]
  readonly unread: readonly Report[]
}

/** What the child tells the command, one line of JSON each. */
export type Message =
  | { readonly type: 'progress'; readonly args: Parameters<Progress> }
  | { readonly type: 'started'; readonly loaded: readonly string[] }
  | { readonly type: 'read'; readonly inputs: readonly Input[] }
  | { readonly type: 'wrote'; readonly path: string }
  | { readonly type: 'failed'; readonly text: string; readonly showOutput: boolean }
  | ({ readonly type: 'finished' } & Finished)

/** A pipe of its own, since the app may write to standard output and may use `process.send`. */
export const CHANNEL = 3

/** Synchronous, so that progress shows while the compiler holds the thread. */
export function tell(message: Message): void {
  const bytes = Buffer.from(`${JSON.stringify(message)}\n`)
  for (let sent = 0; sent < bytes.length; ) {
    try {
      sent += writeSync(CHANNEL, bytes, sent)
    } catch (fault) {
      if ((fault as NodeJS.ErrnoException).code !== 'EAGAIN') throw fault
    }
  }
}
