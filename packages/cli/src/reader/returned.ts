import type ts from 'typescript'
import { isAbsent, isVague } from '../types/members'
import { fastifyContent, NO_CONTENT, responseOf } from './contents'
import { doubt } from './doubts'
import { answerInOwnWay, throwTo } from './effects'
import { isErrorPayload } from './own-answers'
import type { Typed } from './reading'
import type { Call, Run } from './run'
import { type Case, split } from './split'
import { typesOf } from './typing'
import { keeping, type Leaf, leavesOf, type Value } from './values'
import { narrowed } from './ways'

/** Whether a leaf is what is left of an answer that has been read already. */
const isSpent = (leaf: Leaf): boolean =>
  leaf.kind === 'part' ? /^(done|response|context)$/.test(leaf.part) : leaf.kind === 'live' && leaf.value === undefined

/** The types of something that is returned and is no Result. */
export function otherTypesOf({ sources: { checker } }: Run, { held, node }: Case, fallback: ts.Node): readonly Typed[] {
  const leaves = leavesOf(held)
  if (leaves.every(isSpent))
    return leaves.some(({ kind }) => kind === 'live') ? [{ node: node ?? fallback, type: checker.getVoidType() }] : []
  return (typesOf(held) ?? [{ type: checker.getAnyType() }]).map(({ type }) => ({ node: node ?? fallback, type }))
}

/** Sends the Responses that a value may be. */
function sendResponses(call: Call, held: Value): void {
  const { run } = call
  const { ways } = run
  for (const leaf of leavesOf(held).filter((each) => !isSpent(each))) {
    const { statuses = [undefined], content } = responseOf(run, leaf) ?? {}
    run.ways = ways
    answerInOwnWay(call, statuses, [], content)
  }
}

/**
 * Does what the framework does with the values among `value` that are no Results. Express ignores them, Fastify sends a
 * handler's data, and Hono any Response. `by` is who has been given the value.
 */
export function sendOthers(call: Call, value: Value, by: 'answer' | 'refusal' | 'nothing' | 'respond'): void {
  const { run } = call
  const { route, link } = run
  const { ways } = run
  const isData =
    route.framework === 'fastify' &&
    (link.role === 'handler' || run.occasion === 'error') &&
    by !== 'respond' &&
    by !== 'refusal'
  for (const each of split(value)) {
    if (each.side !== 'other' && !(isData && by === 'nothing')) continue
    const node = each.node ?? call.node
    run.ways = narrowed(ways, each.stamps)
    const body = each.side === 'other' ? otherTypesOf(run, each, node).filter(({ type }) => !isAbsent(type)) : []
    // Fastify ends the response when the promise of a handler gives nothing.
    const isEmpty =
      isData &&
      link.fn.constructor.name === 'AsyncFunction' &&
      leavesOf(each.held).some((leaf) => leaf.kind === 'live' && leaf.value === undefined)
    const open = run.ways.filter(({ isOver }) => !isOver)
    if (isEmpty && each.side === 'other' && open.length > 0) {
      run.ways = open
      answerInOwnWay({ ...call, node }, undefined, [], NO_CONTENT)
    }
    const has = (name: string): boolean => body.some(({ type }) => type.getProperty(name))
    const isKnown = leavesOf(each.held).every(
      (leaf) => leaf.kind === 'thing' && (leaf.fault || leaf.origin === 'literal'),
    )
    if (isData && each.side === 'other' && body.length > 0 && isErrorPayload(each.held))
      throwTo({ ...call, node }, each.held)
    else if (route.framework === 'hono' && leavesOf(each.held).every((leaf) => responseOf(run, leaf)))
      sendResponses({ ...call, node }, each.held)
    else if (
      !(isKnown && run.error) &&
      body.some(({ type }) => isVague(type)) &&
      (by !== 'nothing' || isData || route.framework === 'hono')
    ) {
      const text = 'What is returned has no exact type, so the answers are left open. Return a typed Result.'
      doubt(run, node, [by === 'refusal' || link.role !== 'handler' ? 'errors' : 'all'], text, true)
    } else if ((route.framework === 'hono' || isData) && has('bodyUsed')) sendResponses({ ...call, node }, each.held)
    else if (isData && each.side !== 'other') answerInOwnWay({ ...call, node }, undefined, body)
    else if (isData && body.length > 0 && !has('hijack')) {
      const data = keeping(each.held, (leaf) => !isSpent(leaf))
      answerInOwnWay({ ...call, node }, undefined, body, fastifyContent(run, data))
    }
  }
  run.ways = ways
}
