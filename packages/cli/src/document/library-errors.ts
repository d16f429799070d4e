import type { Json } from '@resp-result/core'
import { isRespError, readThrown } from '@resp-result/core/adapter'
import { httpCodeOf } from '@resp-result/core/internal'
import ts from 'typescript'
import { type Settled, STATUS_KEYS, shownBy } from '../reader/faults'
import { sketchOf } from '../reader/sketch'
import { constantsOf, MOST_CHOICES, typesOf } from '../reader/typing'
import { isText, leavesOf, UNDEFINED, type Value } from '../reader/values'
import { isVague } from '../types/members'
import type { Context } from './context'
import { builtIn, type Failure, failure, failuresOf } from './failures'
import { isLacking, sketchSchema } from './sketch-schema'

// What the library makes of an error is not worked out here a second time. It is given samples of the error, and asked.

const SOME_TEXT = 'some text'
const MOST_SAMPLES = 256

/** Whether a member that holds the status may be a number which the code does not show. */
function isUnknownNumber(value: Value): boolean {
  const constants = constantsOf(value, true)
  if (constants) return constants.length > MOST_CHOICES
  if (
    leavesOf(value).every(
      (leaf) => isText(leaf) || (leaf.kind === 'live' && leaf.isFixed && typeof leaf.value !== 'number'),
    )
  )
    return false
  return typesOf(value)?.some(({ type }) => isVague(type) || type.flags & ts.TypeFlags.NumberLike) ?? true
}

const outputOf = (error: Settled): ReadonlyMap<string, Value> | undefined => {
  const [output] = error.members.has('isBoom') ? leavesOf(error.members.get('output') ?? UNDEFINED) : []
  return output?.kind === 'thing' ? output.members : undefined
}

/** Whether the error has a status that the code does not show. */
export function hidesStatus(error: Settled, keys: readonly string[] = STATUS_KEYS): boolean {
  const isBoom = error.members.has('isBoom') && keys === STATUS_KEYS
  const boom = outputOf(error)?.get('statusCode')
  if (error.fault.isVague || (isBoom && (!boom || isUnknownNumber(boom)))) return true
  return keys.some((key) => isUnknownNumber(shownBy(error, key) ?? UNDEFINED))
}

/** What a member may be in a sample. Of one that is not known, it only counts whether it is there. */
function choicesOf(value: Value): readonly unknown[] {
  const constants = constantsOf(value, true)
  if (constants?.length) return constants.slice(0, MOST_CHOICES)
  return [SOME_TEXT, ...(sketchOf(value).some(isLacking) ? [undefined] : [])]
}

/** Objects that have each combination of the values which the error's members may have. */
export function samplesOf(error: Settled): Record<string, unknown>[] {
  const { members, prototype, fault } = error
  const isError = prototype
    ? prototype !== Object.prototype
    : !fault.classes || fault.classes.includes('Error') || fault.isOpen
  const all = new Map([...members, ...(fault.computed ?? [])])
  const boom = outputOf(error)?.get('statusCode')
  const choices = [...all].map(([key, value]): [string, readonly unknown[]] => [
    key,
    key === 'output' && boom
      ? choicesOf(boom).map((statusCode) => ({ statusCode }))
      : key === 'headers'
        ? [undefined]
        : choicesOf(value),
  ])
  if (all.has('getResponse') || 'getResponse' in (prototype ?? {})) choices.push(['getResponse', [() => {}]])
  // Those that decide the answer come first, in case there are too many.
  const decides = ([key]: [string, unknown]): number =>
    Number(/^(status|statusCode|httpCode|output|extraMessage)$/.test(key))
  let samples: Record<string, unknown>[] = [{}]
  for (const [key, values] of choices.sort((a, b) => decides(b) - decides(a))) {
    const taken = samples.length * values.length > MOST_SAMPLES ? values.slice(0, 1) : values
    samples = samples.flatMap((sample) => taken.map((value) => ({ ...sample, [key]: value })))
  }
  return samples.map((sample) => Object.setPrototypeOf(sample, isError ? Error.prototype : Object.prototype))
}

/** The failure for a sample that is itself a RespError. */
function ofOwn(context: Context, error: Settled, sample: Record<string, unknown>): Failure {
  const given = sketchOf(shownBy(error, 'details') ?? UNDEFINED).filter((each) => !isLacking(each))
  const { node } = error.fault
  const details =
    given.length > 0 && node
      ? sketchSchema(context, given, { what: 'The details of an error', node, warn: context.warn })
      : undefined
  const { tag, extraMessage = null } = sample
  const code = extraMessage === SOME_TEXT ? undefined : (extraMessage as Json)
  return failure(
    typeof tag === 'string' && tag !== SOME_TEXT ? tag : undefined,
    httpCodeOf(sample as never),
    code,
    details,
  )
}

/**
 * What the library answers for an error. Undefined if the code does not show its status. `thrownAt` is the status on the
 * response when it is thrown, and undefined for an error that an Err holds.
 */
export function failuresFor(context: Context, error: Settled, thrownAt: number | undefined): Failure[] | undefined {
  const { refusal, type, node } = error.fault
  if (refusal) return [builtIn(refusal)]
  const typed = type?.getProperty('httpCode') && node && failuresOf(context, type, node)
  if (typed) return typed
  if (hidesStatus(error)) return undefined
  return samplesOf(error).flatMap((sample) => {
    const answer = thrownAt === undefined && isRespError(sample) ? sample : readThrown(sample, thrownAt)
    if ((answer as object) === sample) return ofOwn(context, error, sample)
    return answer.tag === 'Internal' && answer.httpCode === 500
      ? []
      : failure(answer.tag, httpCodeOf(answer), answer.extraMessage)
  })
}
