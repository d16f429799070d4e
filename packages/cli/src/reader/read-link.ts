import type ts from 'typescript'
import { unbound } from '../app/inspect'
import type { Link, Route } from '../app/route'
import type { Sources } from '../types/program'
import { readInvocation } from './calls'
import { functionOf } from './closures'
import { doubt, isVouchedFor } from './doubts'
import { givenBy, send } from './effects'
import { readExpression } from './expressions'
import { asValue, keyOfFault } from './faults'
import { frameOf } from './frame'
import { packageOf } from './packages'
import { onEachPath, type Path } from './paths'
import { type Caught, emptyReading, type Occasion, type Reading } from './reading'
import { placeOfPackage } from './registered'
import { otherTypesOf, sendOthers } from './returned'
import { type Call, invoke, type Run, type Summary } from './run'
import { split } from './split'
import { recordThrown } from './thrown'
import { fixed, leavesOf, part, unknown, type Value } from './values'

/** Reads one function of a route. */
export type Reader = (route: Route, link: Link, occasion?: Occasion, caught?: Caught) => Reading

const MOST_CALLS = 50_000

function argumentsFor(run: Run): Value[] {
  const {
    route: { framework },
    link: { fn },
    occasion,
    error,
  } = run
  const [request, response, next] = [part('request'), part('response'), part('next')]
  const usual = framework === 'hono' ? [part('context'), next] : [request, response, next]
  if (occasion === 'error') return [error ? asValue(run, error) : unknown('outside'), ...usual]
  if (occasion === 'issues') return [unknown(), unknown()]
  if (occasion === 'body') return [request, unknown(), next]
  // Fastify's preParsing hook gets the stream of the body before `done`.
  const third = occasion === 'payload' ? part('payload') : framework === 'fastify' && fn.length === 4 && unknown()
  return third ? [request, response, third, next] : usual
}

/** A hook that passes on anything but the payload that it was given has changed the answer. */
function checkPayload(run: Run, returned: Value): void {
  const { node } = run.reading
  for (const { value, node: at } of [...run.payloads, { node, value: returned }]) {
    const isKept = leavesOf(value).every((leaf) =>
      leaf.kind === 'part'
        ? leaf.part === 'payload' || leaf.part === 'done'
        : leaf.kind === 'live' && leaf.value === undefined,
    )
    if (isKept || isVouchedFor(run, at)) continue
    doubt(
      run,
      at,
      ['all'],
      'This hook may change the payload, so the answers are left open. Change it in the handler, or write /** @answers none */ above the statement if the types still hold.',
    )
    return
  }
}

/** Where a function is written, or else where the project names it or its package, or else the entry. */
function nodeOf(sources: Sources, route: Route, link: Link): ts.Node {
  const { program, nodeAt } = sources
  const fn = unbound(link.fn)
  // What a package adds to one route, as @hono/zod-openapi does, belongs to the statement that has the handler.
  const place =
    link.places[0] ?? (link.isShared || route.framework !== 'hono' ? undefined : route.chain.at(-1)?.places.at(-1))
  return (
    functionOf(sources, fn) ??
    (place && nodeAt(place)) ??
    placeOfPackage(sources, packageOf(fn), link.role === 'handler' ? route.ownPath : undefined) ??
    (program.getSourceFile(program.getRootFileNames()[0] as string) as ts.Node)
  )
}

function read(run: Run): void {
  const { sources, route, link, reading, occasion } = run
  const { node } = reading
  // Express gives a callback of `param` the value too.
  const rest = route.framework === 'express' && link.fn.length > 3 ? unknown() : undefined
  const call: Call = { run, node, frame: frameOf(sources), args: argumentsFor(run), rest }
  const value = invoke(call, fixed(link.fn))
  for (const thrown of run.thrown.splice(0)) recordThrown(run, thrown)
  if (occasion === 'issues') {
    recordThrown(run, { value, ways: run.ways })
    return
  }
  if (occasion === 'payload') {
    checkPayload(run, value)
    for (const { status } of run.ways)
      if (status)
        doubt(
          run,
          status.node,
          [status.status ?? 'all'],
          'This hook changes the status of an answer, so that is left open. Set it in the handler.',
        )
    return
  }

  for (const each of run.ways.length > 0 ? split(value) : []) {
    if (each.side === 'other') reading.others.push(...otherTypesOf(run, each, node))
    else reading.returned.push(givenBy(run, each, node))
  }
  // Fastify gives what an error handler returns to `reply.send`.
  const sends = occasion === 'error' && route.hasPlugin ? 'answer' : link.result
  sendOthers(call, value, sends)
  if (sends !== 'nothing') send(call, value, sends, undefined)
  reading.mayHang = run.ways.some(({ isOver }) => !isOver)
  // A guard, and a hook of Fastify, go on by ending.
  const goesOn = link.role !== 'handler' && (link.result === 'refusal' || route.framework === 'fastify')
  if (goesOn) reading.onward.push(...run.ways.filter(({ isOver }) => !isOver))
}

/** Makes the reader that `openapi` and `check` share. A function that many routes have is read once. */
export function createReader(sources: Sources): Reader {
  const summaries = new Map<string, Summary | undefined>()
  const known = new Map<Link['fn'], Map<string, Reading>>()
  const reader: Reader = (route, link, occasion = 'request', caught) => {
    const readings = known.get(link.fn) ?? new Map<string, Reading>()
    known.set(link.fn, readings)
    const key = `${link.role} ${link.result} ${occasion} ${caught ? `${caught.status} ${keyOfFault(caught.error)}` : ''}`
    const found = readings.get(key)
    if (found) return found
    const reading = emptyReading(nodeOf(sources, route, link))
    readings.set(key, reading)
    const at = route.chain.indexOf(link)
    const readPath = (path: Path | undefined): void => {
      const run: Run = {
        earlier: () => (at < 0 ? route.chain : route.chain.slice(0, at)).map((other) => reader(route, other)),
        history: [],
        readers: { expression: readExpression, call: readInvocation },
        sources,
        route,
        link,
        occasion,
        reading,
        ...caught,
        path,
        summaries,
        ways: [{ checks: [] }],
        thrown: [],
        stack: [],
        drafts: new Map(),
        cutAt: Number.POSITIVE_INFINITY,
        payloads: [],
        budget: MOST_CALLS,
        effects: 0,
      }
      try {
        read(run)
      } catch (fault) {
        const text = `The command failed to read this (${String(fault)}), so the answers are left open. Please report it.`
        doubt(run, run.stack.at(-1)?.fn ?? reading.node, ['all'], text, true)
      }
    }
    if (caught) onEachPath(readPath)
    else readPath(undefined)
    return reading
  }
  return reader
}
