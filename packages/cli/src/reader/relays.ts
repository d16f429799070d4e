import { type Call, invoke } from './run'
import { leavesOf, part, type Value } from './values'

/** Whether a value is the payload that a hook or a wrapper was given, and nothing else. */
export const isPayload = (value: Value | undefined): boolean =>
  !!value && leavesOf(value).every((leaf) => leaf.kind === 'part' && leaf.part === 'payload' && !leaf.isMember)

/** Whether a function that replaces `res.json` or `res.send` hands on what it is given, as one that only logs does. */
export function onlyRelays({ run, node, frame }: Call, wrapper: Value): boolean {
  const { reading, ways, payloads } = run
  if (!leavesOf(wrapper).every(({ kind }) => kind === 'function')) return false
  const counts = (): number[] => [
    reading.ownAnswers.length,
    reading.doubts.length,
    reading.sent.length,
    payloads.length,
  ]
  const before = counts()
  const relayed = reading.relayed
  invoke({ run, node, frame, args: [part('payload')], receiver: part('response') }, wrapper)
  const isSame = String(counts()) === String(before) && reading.relayed > relayed
  const keepsStatus = run.ways.every((way) =>
    ways.some(({ status, mediaType }) => way.status === status && way.mediaType === mediaType),
  )
  for (const [index, list] of [reading.ownAnswers, reading.doubts, reading.sent, payloads].entries())
    list.length = before[index] as number
  run.ways = ways
  return isSame && keepsStatus
}
