import type { Route } from '../app/route'
import { Answers, addAnswers } from './answers'
import type { Chain } from './chain'
import type { Context } from './context'
import { readInputs } from './inputs'
import { describeRequest } from './request'
import type { Responses, ResponseWriter } from './responses'

/** What the code shows of an operation. */
export interface Inferred {
  readonly parameters: readonly object[]
  readonly requestBody: object | undefined
  readonly responses: Responses
  readonly answers: Answers
}

/** One of the routes that share a method and a path. */
export interface Variant {
  readonly context: Context
  readonly chain: Chain
  /** Whether a later one gets the requests that it passes on. */
  readonly isFollowed: boolean
}

/** The path's parameters take what any of the routes takes. */
function withAllPatterns([first, ...others]: readonly Route[]): Route {
  const route = first as Route
  const parameters = route.parameters.map(({ pattern, ...parameter }, index) => {
    const all = new Set([pattern, ...others.map((other) => other.parameters[index]?.pattern)])
    return all.has(undefined) ? parameter : { ...parameter, pattern: [...all].join('|') }
  })
  return { ...route, parameters }
}

/**
 * Describes one operation. It takes what any of its routes takes, and has the answers of all. The warnings about those
 * go to `warnOfAnswer`.
 */
export function describeOperation(
  variants: readonly Variant[],
  writer: ResponseWriter,
  warnOfAnswer: Context['warn'],
): Inferred {
  const first = variants[0] as Variant
  const answers = new Answers()
  const ways = variants.flatMap(({ context, chain, isFollowed }) => {
    const inputs = readInputs(context, chain)
    addAnswers({ ...context, warn: warnOfAnswer }, answers, chain, inputs, isFollowed)
    return inputs.ways
  })
  const context = { ...first.context, route: withAllPatterns(variants.map(({ chain }) => chain.route)) }
  const node = first.chain.steps.at(-1)?.reading.node
  return { ...describeRequest(context, ways), responses: writer.write(context, answers, node), answers }
}
