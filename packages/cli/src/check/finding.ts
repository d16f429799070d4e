import type ts from 'typescript'

/** A mistake at one place in the source. `text` says what is the matter, and the fix. */
export interface Finding {
  readonly node: ts.Node
  readonly text: string
}
