import type { Responder } from '@resp-result/core'
import type ts from 'typescript'
import { returnedBy } from '../types/functions'
import { isAbsent, isVague, literalOf, unionMembers } from '../types/members'
import { placeOf } from '../types/program'
import { type Results, readResults } from '../types/results'
import { statusBefore } from '../types/usage'
import type { Step } from './chain'
import type { Context } from './context'
import { builtIn, type Failure, failuresOf, OF_BODY, tagOf, withoutImpossible } from './failures'
import type { Inputs } from './inputs'
import { isRecord } from './schemas'
import { type Success, successesOf } from './successes'

/** The responses whose body cannot be known: those of one status, of any error, or all. */
export type Opening = number | 'errors' | 'all'

/** Everything that a route may answer with. */
export class Answers {
  readonly byResponder = new Map<Responder, { readonly successes: Success[]; readonly failures: Failure[] }>()
  readonly open = new Set<Opening>()

  add(responder: Responder, successes: readonly Success[], failures: readonly Failure[]): void {
    const known = this.byResponder.get(responder) ?? { successes: [], failures: [] }
    known.successes.push(...successes)
    known.failures.push(...failures)
    this.byResponder.set(responder, known)
  }
}

/** The statuses that an expression may be; undefined unless all are literals. */
function statusesAt(checker: ts.TypeChecker, node: ts.Node | undefined): number[] | undefined {
  const values = node && unionMembers(checker.getTypeAtLocation(node)).map((type) => literalOf(checker, type))
  return values?.every((value) => typeof value === 'number') ? values : undefined
}

function readStep(context: Context, step: Step, answers: Answers): void {
  const { app, route, sources, warn } = context
  const { checker } = sources
  const { link, type, usage, declaration } = step
  const isHandler = link.role === 'handler'
  let isReported = false
  const leaveOpen = (openings: readonly Opening[], node: ts.Node | undefined, text: string): void => {
    for (const opening of openings) answers.open.add(opening)
    isReported = true
    warn(node, text)
  }

  /** The statuses of an Ok without a flag: 200, or what was set on the response. */
  function plainStatuses(): number[] {
    const calls = usage?.statuses ?? []
    const set = calls.flatMap((call) => {
      const statuses = statusesAt(checker, call.arguments[0])
      if (!statuses) leaveOpen(['all'], call, 'This status has the type number. Give it a literal type.')
      return statuses ?? []
    })
    const answersBefore = (call: ts.Node): boolean =>
      !!usage?.responds.some((respond) => respond.call.end <= call.pos) ||
      (declaration ? returnedBy(declaration) : []).some(
        (value) => value.end <= call.pos && readResults(checker, checker.getTypeAtLocation(value)).oks.length > 0,
      )
    const isAlways = calls.some((call) => call.parent.parent === declaration?.body && !answersBefore(call))
    return isAlways && set.length > 0 ? set : [200, ...set]
  }

  function addResults({ oks, errs, others }: Results, responder: Responder, node: ts.Node, statuses?: number[]): void {
    if (others.some(isVague))
      leaveOpen(
        ['all'],
        node,
        'What is returned has no exact type, so the answers are left open. Return a typed Result.',
      )
    const failures = (usage ? withoutImpossible(checker, errs, usage) : errs).flatMap((error) => {
      if (tagOf(checker, error) === 'InvalidRequest' && !usage?.extracts.length)
        warn(
          node,
          'It may answer InvalidRequest, but no extract is in sight, so its inputs may be incomplete. Pass the request itself to the function that calls extract.',
        )
      const found = failuresOf(context, error, node)
      const text = error.getProperty('~caught')
        ? 'What respTry catches without an error set may have any status. Give it a set, as in respTry(fn, errors).'
        : `An error has the type ${checker.typeToString(error)}, which does not tell its status. Use the errors of defineErrors, and let the return type be inferred.`
      if (!found) leaveOpen(['errors'], node, text)
      return found ?? []
    })
    const unknown = (text: string): void => leaveOpen(['all'], node, text)
    const successes = statuses ? successesOf(context, oks, statuses, node, unknown) : []
    if (successes.length + failures.length > 0) answers.add(responder, successes, failures)
  }

  const sendsResults = !!type && link.result !== 'nothing' && (type.hasResult || !!declaration)
  if (sendsResults)
    addResults(type, link.responder, step.node ?? type.node, link.result === 'answer' ? plainStatuses() : undefined)

  for (const { call, args } of usage?.responds ?? []) {
    const [response, result, options] = args
    if (!response || !result) continue
    const given = options && app.argumentAt(placeOf(options), link.fn)
    if (options && !given) {
      leaveOpen(
        ['all'],
        options,
        'This responder is chosen while a request is handled. Declare it outside the handler.',
      )
      continue
    }
    const chosen = isRecord(given?.value) ? (given.value.responder as Responder | undefined) : undefined
    const results = readResults(checker, checker.getTypeAtLocation(result))
    const status = statusBefore(response)
    const statuses = status ? statusesAt(checker, status) : plainStatuses()
    if (!statuses) leaveOpen(['all'], status, 'This status has the type number. Give it a literal type.')
    addResults(results, chosen ?? link.responder, call, statuses)
  }

  for (const { node, status } of usage?.ownAnswers ?? []) {
    const text = `This ${link.role} answers without a Result, so that answer is left open. Return ok(…) or err(…)${isHandler ? '' : ' from a guard'}.`
    leaveOpen(statusesAt(checker, status) ?? ['all'], node, text)
  }

  for (const node of usage?.thrown ?? []) {
    for (const thrown of unionMembers(checker.getTypeAtLocation(node)).filter(
      (member) => !isAbsent(member) && literalOf(checker, member) !== null,
    )) {
      const failures = thrown.getProperty('httpCode') && failuresOf(context, thrown, node)
      if (failures && route.errorResponder) answers.add(route.errorResponder, [], failures)
      else
        leaveOpen(
          ['errors'],
          node,
          'An error is thrown or passed on here, so the errors are left open. Return it with err(…).',
        )
    }
  }

  const responds = !!usage?.responds.length
  // Express ignores what is no Result. Fastify sends a handler's data, and Hono any Response.
  const isSent = (member: ts.Type): boolean =>
    route.framework === 'hono'
      ? !!member.getProperty('bodyUsed') && (!responds || member.getSymbol()?.name === 'Response')
      : route.framework === 'fastify' &&
        isHandler &&
        !isAbsent(member) &&
        !isVague(member) &&
        !member.getProperty('hijack')
  const returnsOther = !!declaration && !type?.contextual && !!type?.others.some(isSent)
  const isSilent = isHandler && !responds && !(sendsResults && type.oks.length + type.errs.length > 0)
  if (!isReported && (returnsOther || isSilent)) {
    const text = type
      ? `This ${link.role} answers without a Result that is sent, so its answers are left open. Return ok(…) or err(…) through handle.`
      : "The handler's type cannot be found in the project's sources, so its answers are left open."
    leaveOpen(['all'], step.node, text)
  }
}

/** The answers of every function in a route's chain, and those of the framework before it. */
export function readAnswers(context: Context, steps: readonly Step[], inputs: Inputs): Answers {
  const { errorResponder, parsesBody, method } = context.route
  const answers = new Answers()
  for (const step of steps) readStep(context, step, answers)

  const parses = parsesBody && (!!inputs.requestBody || ['post', 'put', 'patch'].includes(method))
  if (errorResponder) {
    const refusals = [...(inputs.hasRouteSchema ? ['InvalidRequest' as const] : []), ...(parses ? OF_BODY : [])]
    answers.add(errorResponder, [], refusals.map(builtIn))
  } else if (inputs.hasRouteSchema || (parses && inputs.requestBody)) {
    for (const status of parses ? [400, 413, 415] : [400]) answers.open.add(status)
    context.warn(
      steps.at(-1)?.node,
      "A request that the framework refuses is answered by another error handler than resp-result's, so that answer is left open. Add errorHandler().",
    )
  }
  return answers
}
