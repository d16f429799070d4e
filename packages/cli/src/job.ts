import type { Report } from './app/route'

/** What the command asks of the process that imports the app. Paths are absolute. */
export interface Job {
  readonly command: 'openapi' | 'check'
  readonly entry: string
  /** The tsconfig.json; undefined if the project has none. */
  readonly project: string | undefined
  readonly exportName: string | undefined
  /** For `openapi`: the document that has what no code shows. */
  readonly base?: string | undefined
  /** For `openapi`: whether the client's types are wanted too. */
  readonly withTypes?: boolean
}

/** What a command has made of the app. */
export interface Outcome {
  /** For `openapi`. */
  readonly document?: object
  /** The warnings of `openapi`, or the findings of `check`. */
  readonly reports: readonly Report[]
  /** What `check` could not read. */
  readonly unread?: readonly Report[]
}

/** Tells the terminal how far the work is. */
export type Progress = (step: string, done?: number, total?: number) => void
