import type ts from 'typescript'
import { OF_EXCEPTION } from './contents'
import { answerInOwnWay } from './effects'
import { noteRetyping } from './media-types'
import type { Content } from './reading'
import { type Call, calleeOf } from './run'
import { type Leaf, leavesOf, UNKNOWN_CLASS, unknown, type Value } from './values'

const STREAMS: Readonly<Record<string, string | undefined>> = {
  streamSSE: 'text/event-stream',
  streamText: 'text/plain',
}

const isResponse = (leaf: Leaf): boolean => leaf.kind === 'part' && leaf.part === 'response' && !leaf.method

/** Reads a call of a package that is known to answer: a stream, or the response of Hono's exception. */
export function answerOutside(call: Call, name: string, from: string | undefined): Value | undefined {
  const { run, node, args, receiver, isWritten } = call
  const [error] = receiver ? leavesOf(receiver) : []
  const status = name === 'getResponse' && error?.kind === 'thing' && error.fault && error.members.get('status')
  if (status) {
    const maker = { name: OF_EXCEPTION, args: [error] }
    return { ...unknown('unknown', { maker, prototype: UNKNOWN_CLASS }), members: new Map([['status', status]]) }
  }
  if (/\.headers\.(set|append)$/.test(calleeOf(call))) noteRetyping(call)
  const stream: Content = { as: 'bytes', body: [] }
  if (from === 'hono/streaming' && name.startsWith('stream'))
    return answerInOwnWay(call, undefined, [], { ...stream, mediaTypes: STREAMS[name] ? [STREAMS[name]] : undefined })
  const isPiped = /^pipe(line)?$/.test(name) && args.some((arg) => leavesOf(arg).some(isResponse))
  const signature = isPiped && isWritten && run.sources.checker.getResolvedSignature(node as ts.CallExpression)
  const isOfNode = signature && /@types\/node\//.test(signature.declaration?.getSourceFile().fileName ?? '')
  return isOfNode ? answerInOwnWay(call, undefined, [], stream) : undefined
}
