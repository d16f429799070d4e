import type { Responder } from '@resp-result/core'
import type { Settled } from '../reader/faults'
import type { Given, OwnAnswer, Reading } from '../reader/reading'
import { constantsOf } from '../reader/typing'
import { isText, leavesOf } from '../reader/values'
import { type Found, foundOn } from '../reader/ways'
import type { Answers } from './answers'
import type { Step } from './chain'
import type { Context } from './context'
import { causeOf, failuresOf, withoutImpossible } from './failures'
import { failuresFor } from './library-errors'
import { type Held, successesOf } from './successes'

export const NO_STATUS = 'This status has the type number. Give it a literal type.'
export const UNKNOWN_STATUS =
  'The status of this error cannot be read, so the errors are left open. Give it a constant one, or one of a literal type such as 404 | 410.'

function addErrors(context: Context, answers: Answers, responder: Responder, given: Given, reading: Reading): void {
  const { checker } = context.sources
  const unread = withoutImpossible(checker, given.types, reading).filter(({ type, node }) => {
    const failures = failuresOf(context, type, node)
    if (failures) answers.add(responder, [], failures)
    return !failures
  })
  // A class whose type leaves the status open may still be given a constant one, each time that it is made.
  const made =
    given.errors?.filter(({ fault: { type, node } }) => !type || !node || !failuresOf(context, type, node)) ?? []
  if (unread.length > 0 && made.length > 0 && made.every(({ prototype }) => prototype)) {
    for (const error of made) {
      const failures = failuresFor(context, error, undefined)
      answers.add(responder, [], failures ?? [])
      if (!failures) answers.leaveOpen(context, ['errors'], error.fault.node, UNKNOWN_STATUS)
    }
    return
  }
  for (const { type, node } of unread) {
    const text = type.getProperty('~caught')
      ? 'What respTry catches without an error set may have any status. Give it a set, as in respTry(fn, errors).'
      : `An error has the type ${checker.typeToString(type)}, which does not tell its status. Use the errors of defineErrors, and let the return type be inferred.`
    answers.leaveOpen(context, ['errors'], causeOf(context, type) ?? node, text)
  }
}

/** Whether an error has a member that may be its status, and that the code does not show. */
const mayHideStatus = ({ members, fault }: Settled): boolean =>
  !!fault.isVague ||
  [...members].some(
    ([key, value]) => /status|code/i.test(key) && !constantsOf(value, true) && !leavesOf(value).every(isText),
  )

function addOwn(
  context: Context,
  answers: Answers,
  { link }: Step,
  answer: OwnAnswer,
  before: readonly Found[],
  error: Settled | undefined,
): void {
  const { node, statuses, ways, content } = answer
  const role = error ? 'error handler' : link.role
  const fix = error
    ? 'Pass the error on to errorHandler()'
    : `Return ok(…) or err(…)${role === 'handler' ? '' : ' from a guard'}`
  const text = `What this ${role} answers here cannot be read, so it is left open. ${fix}, or write its statuses above the statement, as in /** @answers 200, 404 */.`
  for (const { status: set, mediaType } of foundOn(ways, before)) {
    for (const status of statuses ?? [set ? set.status : 200]) {
      const opening = status ?? (error || (!statuses && set?.isOfError) ? 'errors' : 'all')
      if (!content) answers.leaveOpen(context, [opening], node, text)
      else if (status !== undefined) answers.own.push({ context, node, status, content, mediaTypes: [mediaType] })
      else if (error?.fault.node && mayHideStatus(error))
        answers.leaveOpen(context, [opening], error.fault.node, UNKNOWN_STATUS)
      else answers.leaveOpen(context, [opening], (!statuses && set?.node) || node, NO_STATUS)
    }
  }
}

/** Adds what one function answers. `before` is what may be on the response by then, and `error` is set for an error handler. */
export function addStep(
  context: Context,
  answers: Answers,
  step: Step,
  before: readonly Found[],
  error?: Settled,
): void {
  const { link, reading } = step
  const successes = new Map<Responder, Held[]>()
  let isClaimed = false
  for (const given of reading.sent) {
    const { side, types, claims, merged, ways, responder = link.responder } = given
    if (side === 'err') {
      addErrors(context, answers, responder, given, reading)
      continue
    }
    const set = [...new Set(foundOn(ways, before).map(({ status }) => status))]
    for (const each of set)
      if (each && each.status === undefined) answers.leaveOpen(context, ['all'], each.node, NO_STATUS)
    const statuses = set.flatMap((each) => (each ? (each.status ?? []) : 200))
    // A flag may give the payload another status.
    const flagged = types.some(({ type }) => type.getProperty('flags'))
    for (const { node, text } of claims) answers.leaveOpen(context, flagged ? [] : statuses, node, text)
    if (flagged && claims.length > 0) isClaimed = true
    successes.set(responder, [
      ...(successes.get(responder) ?? []),
      ...types.map((typed) => ({ ...typed, statuses, merged })),
    ])
  }
  for (const [responder, held] of successes) {
    const unknown: Parameters<typeof successesOf>[3] = (node, text) => answers.leaveOpen(context, ['all'], node, text)
    const described = successesOf(context, held, [...reading.functions], unknown)
    answers.add(responder, described, [])
    for (const { status } of isClaimed ? described : []) answers.open.add(status)
  }
  for (const answer of reading.ownAnswers) addOwn(context, answers, step, answer, before, error)
  for (const { opens, node, text } of reading.doubts) answers.leaveOpen(context, opens, node, text)
}
