import type { Responder } from '@resp-result/core'
import type ts from 'typescript'
import type { Link } from '../app/route'
import { ANY_FAULTS, keyOfFault, type Settled } from '../reader/faults'
import type { Reader } from '../reader/read-link'
import type { Reading } from '../reader/reading'
import { type Found, foundOn } from '../reader/ways'
import type { Answers } from './answers'
import type { Step } from './chain'
import type { Context } from './context'
import { withoutImpossible } from './failures'
import { answersOfFramework } from './framework-errors'
import { failuresFor } from './library-errors'
import { addStep, NO_STATUS, UNKNOWN_STATUS } from './step-answers'

/** The errors that a function gives to the error handlers, each with what it leaves on the response. */
function thrownBy(
  context: Context,
  reading: Reading,
  before: readonly Found[],
): (Reading['thrown'][number] & { found: Found })[] {
  const typed = reading.thrown.flatMap(({ error }) => {
    const { type, node } = error.fault
    return type && node ? { type, node, error } : []
  })
  const possible = withoutImpossible(context.sources.checker, typed, reading).map(({ error }) => error)
  const shown = reading.thrown.filter(({ error }) => possible.includes(error) || !error.fault.type)
  const unseen = ANY_FAULTS.map((error) => ({ error, ways: reading.failing, to: undefined }))
  return [...shown, ...unseen].flatMap((thrown) => foundOn(thrown.ways, before).map((found) => ({ ...thrown, found })))
}

/** Follows the errors of one route through its error handlers, and adds what they answer. */
export class ErrorFollower {
  readonly #followed = new Set<string>()

  constructor(
    private readonly context: Context,
    private readonly answers: Answers,
    private readonly read: Reader,
  ) {}

  /** Follows what a function of the route throws or passes on. */
  addThrown({ link, reading }: Step, before: readonly Found[]): void {
    for (const { error, found, to } of thrownBy(this.context, reading, before)) {
      // @fastify/auth sets this status before it passes an error on.
      const status = found.status ?? (link.isChoice ? { status: 401, node: reading.node } : undefined)
      if (to) this.#toLibrary(to.responder ?? link.responder, error, found)
      else this.add(link, error, { ...found, status })
    }
  }

  /** Follows an error that comes from `link`, from the error handler at `index` on. */
  add(link: Link, error: Settled, found: Found, index = 0): void {
    const { context, answers } = this
    const { errorHandlers, errorResponder } = link.catchers ?? context.route
    const status = found.status ? found.status.status : 200
    const handler = errorHandlers[index]
    const key = `${errorHandlers.length - index} ${!!errorResponder} ${status} ${found.mediaType} ${keyOfFault(error)}`
    if (this.#followed.has(key) && !link.catchers) return
    this.#followed.add(key)
    if (!handler) {
      if (errorResponder) this.#toLibrary(errorResponder, error, found)
      else this.#toFramework(error, found)
      return
    }
    // Hono gives its error handler nothing but an Error.
    const isWrapped = context.route.framework === 'hono' && error.prototype === Object.prototype
    const given = isWrapped ? (ANY_FAULTS[0] as Settled) : error
    const reading = this.read(context.route, handler, 'error', { error: given, status })
    if (isWrapped && reading.thrown.some(({ to }) => to)) this.#toLibrary(handler.responder, error, found)
    // Fastify takes the content-type off first.
    const before = [context.route.framework === 'fastify' ? { ...found, mediaType: undefined } : found]
    addStep(context, answers, { link: handler, reading }, before, error)
    this.#addSilence(reading)
    for (const thrown of thrownBy(context, reading, before)) {
      if (thrown.to) this.#toLibrary(thrown.to.responder ?? handler.responder, thrown.error, thrown.found)
      else this.add(link, thrown.error, thrown.found, index + 1)
    }
    if (reading.doubts.length > 0) this.add(link, error, found, index + 1)
  }

  #addSilence(reading: Reading): void {
    const { context, answers } = this
    const { passesErrors, resumes, sent, ownAnswers, doubts, node, dropsError } = reading
    if (!passesErrors && !resumes && !dropsError && sent.length + ownAnswers.length + doubts.length === 0) {
      const text =
        'It is not known what this error handler answers, so the errors are left open. Pass the error on to errorHandler().'
      answers.leaveOpen(context, ['errors'], node, text)
    }
    const text =
      'This error handler may let the request go on to whatever follows, so the answers are left open. Pass the error on.'
    if (resumes && context.route.framework === 'express') answers.leaveOpen(context, ['all'], resumes, text)
  }

  /** The status that counts for an error without one of its own. */
  #statusOf({ status }: Found): number {
    if (status && status.status === undefined) this.answers.leaveOpen(this.context, ['errors'], status.node, NO_STATUS)
    return status?.status ?? 200
  }

  #toLibrary(responder: Responder, error: Settled, found: Found): void {
    const failures = failuresFor(this.context, error, this.#statusOf(found))
    this.answers.add(responder, [], failures ?? [])
    if (!failures) this.answers.leaveOpen(this.context, ['errors'], error.fault.node, UNKNOWN_STATUS)
  }

  #toFramework(error: Settled, found: Found): void {
    const { context, answers } = this
    const { route } = context
    const node = error.fault.node ?? (this.read(route, route.chain.at(-1) as Link).node as ts.Node)
    const all = answersOfFramework(route.framework, error, this.#statusOf(found))
    if (!all) answers.leaveOpen(context, ['errors'], node, UNKNOWN_STATUS)
    for (const { status, content } of all ?? []) {
      const text =
        "It is not known what the framework sends for this, so that answer is left open. Add resp-result's errorHandler()."
      if (content) answers.own.push({ context, node, status, content, mediaTypes: [undefined] })
      else answers.leaveOpen(context, [status], node, text)
    }
  }
}
