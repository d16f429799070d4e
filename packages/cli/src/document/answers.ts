import type { Responder } from '@resp-result/core'
import type ts from 'typescript'
import { ANY_FAULTS } from '../reader/faults'
import type { Opening } from '../reader/reading'
import { type Found, foundOn } from '../reader/ways'
import type { Chain, Step } from './chain'
import type { Context } from './context'
import type { Failure } from './failures'
import type { Inputs } from './inputs'
import type { Own } from './own-responses'
import { addSerializers, refusalsOf } from './refusals'
import { addStep } from './step-answers'
import type { Success } from './successes'
import { ErrorFollower } from './thrown'

export type { Opening }

/** Everything that a route may answer with. */
export class Answers {
  readonly byResponder = new Map<Responder, { readonly successes: Success[]; readonly failures: Failure[] }>()
  readonly own: Own[] = []
  readonly open = new Set<Opening>()

  add(responder: Responder, successes: readonly Success[], failures: readonly Failure[]): void {
    const known = this.byResponder.get(responder) ?? { successes: [], failures: [] }
    known.successes.push(...successes)
    known.failures.push(...failures)
    this.byResponder.set(responder, known)
  }

  /** Leaves some responses open, and says why. */
  leaveOpen(
    { warn }: Context,
    openings: readonly Opening[],
    node: ts.Node | undefined,
    text: string | undefined,
  ): void {
    for (const opening of openings) this.open.add(opening)
    if (text) warn(node, text)
  }
}

/** A handler of which nothing is known to answer, or that leaves some requests to a route that is not known. */
function addSilence(context: Context, answers: Answers, { link, reading }: Step, isFollowed: boolean): void {
  const { sent, ownAnswers, doubts, passes, returned, swallowed, passesErrors } = reading
  for (const { node } of isFollowed ? [] : passes) {
    const text =
      'The request is passed on here to whatever follows, so the answers are left open. Return an error, such as err(HttpError.NotFound()).'
    answers.leaveOpen(context, ['all'], node, text)
  }
  if (link.role !== 'handler') return
  const isLost = swallowed.length > 0 || (returned.length > 0 && link.result === 'nothing')
  if (sent.length + ownAnswers.length + passes.length + doubts.length > 0 && !isLost) return
  if (swallowed[0])
    answers.leaveOpen(
      context,
      ['all'],
      swallowed[0],
      'The Result of a handler is dropped here, so its answers are left open. Return it.',
    )
  else if (isLost ? ownAnswers.length === 0 : !passesErrors || reading.mayHang)
    answers.leaveOpen(
      context,
      ['all'],
      reading.node,
      'This handler answers without a Result that is sent, so its answers are left open. Return ok(…) or err(…) through handle.',
    )
}

/** Adds the answers of every function in a chain, and those of the framework around it. */
export function addAnswers(
  context: Context,
  answers: Answers,
  chain: Chain,
  inputs: Inputs,
  isFollowed: boolean,
): void {
  const { route, steps, around, read } = chain
  const errors = new ErrorFollower(context, answers, read)
  let before: readonly Found[] = [{}]
  for (const step of [...steps, ...around]) {
    const { reading, link } = step
    addStep(context, answers, step, before)
    if (route.chain.includes(link)) addSilence(context, answers, step, isFollowed)
    errors.addThrown(step, before)
    for (const error of refusalsOf(chain, step, inputs)) errors.add(link, error, {})
    // Any handler may fail.
    if (step === steps.at(-1))
      for (const found of before) for (const error of ANY_FAULTS) errors.add(link, error, found)
    const onward = [...reading.onward, ...reading.passes.flatMap(({ ways }) => ways)]
    if (onward.length > 0) before = foundOn(onward, before)
  }
  const retyped = steps.flatMap(({ reading }) => reading.retyped)
  if (retyped.length > 0)
    answers.own.push(...answers.own.map((own) => ({ ...own, content: { ...own.content, mediaTypes: retyped } })))
  for (const link of inputs.hasRouteSchema ? (route.custom?.formatters ?? []) : [])
    errors.addThrown({ link, reading: read(route, link, 'issues') }, [{}])
  addSerializers(context, answers)
}
