import { functionOf } from '../reader/closures'
import { tagAbove } from '../reader/doubts'
import type { Refusal } from '../reader/error-facts'
import type { Settled } from '../reader/faults'
import type { Answers } from './answers'
import type { Chain, Step } from './chain'
import type { Context } from './context'
import { OF_BODY } from './failures'
import { NO_JSON, refusalOf } from './framework-errors'
import type { Inputs } from './inputs'

/** Whether a request may have a body that the framework parses, and so may refuse. */
function parsesBody({ route }: Chain, { ways }: Inputs): boolean {
  const isUsual = route.framework === 'fastify' ? route.method !== 'options' : /^(post|put|patch)$/.test(route.method)
  return route.parsesBody && (isUsual || ways.flat().some(({ part }) => part === 'body'))
}

/** The errors with which the framework refuses a request during a step. Those of the route as a whole go with its handler. */
export function refusalsOf(chain: Chain, step: Step, inputs: Inputs): Settled[] {
  const { route, steps } = chain
  const isLast = step === steps.at(-1)
  const names: Refusal[] = [...step.reading.refusals]
  if (isLast && inputs.hasRouteSchema) names.push('InvalidRequest')
  if (isLast && route.timesOut) names.push('ServiceUnavailable')
  const isParsed = step.reading.parsesBody || (isLast && parsesBody(chain, inputs))
  const isHono = route.framework === 'hono'
  if (isParsed && !isHono) names.push(...OF_BODY)
  return [...names.map((name) => refusalOf(route.framework, name)), ...(isParsed && isHono ? [NO_JSON] : [])]
}

/** Leaves open what goes through a serializer of the app's. */
export function addSerializers(context: Context, answers: Answers): void {
  const { route } = context
  for (const { fn } of route.custom?.serializers ?? []) {
    const node = functionOf(context.sources, fn)
    const text =
      'This serializer may send other JSON than the types say, so the answers are left open. If it does not, write /** @answers none */ above the statement.'
    if (!node || tagAbove(node) !== 'none') answers.leaveOpen(context, ['all'], node, text)
  }
}
