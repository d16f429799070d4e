import type { Responder } from '@resp-result/core'

/** Tells `@resp-result/cli` what `wrapper` sends, with which responder, and which function of the app it calls. */
export const mark = <Wrapper extends object>(
  wrapper: Wrapper,
  ...about: [sends: 'answer' | 'refusal' | 'thrown', responder: Responder | undefined, inner?: unknown]
): Wrapper => Object.assign(wrapper, { [Symbol.for('resp-result.wraps')]: about })
