import type ts from 'typescript'
import type { Fn } from '../app/links'
import { placesOf } from '../app/marks/registry'
import { isValidator } from '../document/validators'
import { doubt, isVouchedFor, STATUS_HINT } from './doubts'
import { answerInOwnWay, noteRead, passChecks } from './effects'
import { isFunction, packageOf, variablesOf } from './packages'
import { FORMS } from './parsing'
import type { InputPart } from './reading'
import { sendOthers } from './returned'
import { type Call, callBack } from './run'
import type { Sketch } from './sketch'
import { split, waysOf } from './split'
import { typesOf } from './typing'
import { DONE, fixed, isPart, leavesOf, part, unknown, type Value } from './values'
import { armOf, join, type Way } from './ways'

// The functions of Hono and its packages that run the app's validators and middleware.

type Held = ReadonlyMap<string, unknown>

const TARGETS: Readonly<Record<string, InputPart>> = {
  json: 'body',
  form: 'body',
  body: 'body',
  query: 'query',
  param: 'params',
  header: 'headers',
  cookie: 'cookies',
}

/** The input that `c.req.valid(target)` gives. */
export const partOfTarget = (target: string): InputPart | undefined =>
  Object.hasOwn(TARGETS, target) ? TARGETS[target] : undefined

/** Has the request pass `validator` for a target such as `json`. */
function pass({ run, node }: Call, target: string, validator: unknown): void {
  const part = partOfTarget(target) as InputPart
  if (part === 'body') run.reading.refusals.push('MalformedBody')
  const mediaTypes = target === 'form' ? FORMS : target === 'body' ? [undefined, ...FORMS] : [undefined]
  if (isValidator(validator))
    passChecks(
      run,
      mediaTypes.map((mediaType) => [{ part, node, by: 'framework', validator, mediaType }]),
    )
}

function placeOfHook({ run, node }: Call, hook: Fn): ts.Node {
  const [place] = placesOf(hook)
  return (place && run.sources.nodeAt(place)) ?? node
}

/** Runs a function that may answer by returning a Response. Gives the ways on which it has not answered. */
function runHook(call: Call, hook: Fn, given: Value): readonly Way[] {
  const { run, args } = call
  const hooked = { ...call, node: placeOfHook(call, hook) }
  const value = callBack(hooked, fixed(hook), given, args[0] ?? unknown())
  sendOthers(hooked, value, 'nothing')
  return waysOf(
    run.ways,
    split(value).filter(({ held }) => !isPart(held, 'done') || leavesOf(held).length > 1),
  ).filter(({ isOver }) => !isOver)
}

/** A function of the app's that is given a part of the request to check. */
function passByHand(call: Call, target: string, check: Fn): void {
  const { run, node } = call
  const name = partOfTarget(target) as InputPart
  if (name === 'body') noteRead(run, { part: target === 'form' ? 'form' : name, node, isParsed: true })
  pass(call, target, undefined)
  const { ways } = run
  const left = runHook(call, check, { ...part(name), isForm: target === 'form' })
  run.ways = left.length > 0 ? left : ways
}

/** The validators of these packages refuse with `{ success: false, error }`, where the error is in the schema's own form. */
function refuseAsUsual(call: Call, from: string | undefined): boolean {
  if (from !== '@hono/zod-validator' && from !== '@hono/standard-validator') return false
  const { run } = call
  const { ways } = run
  const error: Sketch =
    from === '@hono/zod-validator' ? { kind: 'object', members: new Map() } : { kind: 'list', items: [] }
  const members = new Map<string, Sketch[]>([
    ['success', [{ kind: 'constant', value: false }]],
    ['error', [error]],
  ])
  answerInOwnWay(call, [400], [], { as: 'json', body: [{ kind: 'object', members }], mediaTypes: ['application/json'] })
  run.ways = ways
  return true
}

/** Hono's `validator`, on which `sValidator`, `zValidator` and the like are built. */
function validate(call: Call, held: Held): Value | undefined {
  const { run, node, args } = call
  const [target, check] = [String(held.get('target')), held.get('validationFunc')]
  if (!partOfTarget(target) || !isFunction(check)) return undefined
  if (packageOf(check)) {
    const inner = variablesOf(check)
    const own = inner.get('hook')
    const hook = isFunction(own) && packageOf(own) === '@hono/zod-openapi' ? run.route.defaultHook : own
    const { ways } = run
    const outcome = (success: boolean): Value => ({
      ...unknown('outside'),
      verdicts: new Map([['success', fixed(success)]]),
    })
    const isOwn = isFunction(hook) && !packageOf(hook)
    const isAnswered = isOwn && runHook(call, hook, outcome(false)).length === 0
    run.ways = ways
    if (isOwn) runHook(call, hook, outcome(true))
    run.ways = ways
    if (isFunction(hook) && !isOwn) {
      const at = placeOfHook(call, hook)
      const text = `A hook of ${packageOf(hook)} answers for the validators, so the errors are left open. ${STATUS_HINT}`
      if (!isVouchedFor(run, at, true)) doubt(run, at, ['errors'], text)
    } else if (!isAnswered && !isVouchedFor(run, node, true) && !refuseAsUsual(call, packageOf(check))) {
      const text =
        'This validator refuses a request with a body of its own, so that is left open. Use extract, or give it a hook that returns respond(c, err(…)) for each failure.'
      doubt(run, node, [400], text)
    }
    if (!isValidator(inner.get('schema'))) noteRead(run, { part: 'request', node, checker: packageOf(check) as string })
    pass(call, target, inner.get('schema'))
  } else passByHand(call, target, check)
  return callBack(call, args[1] ?? DONE)
}

/** Runs middleware whose `next` leads to what follows it here, and not yet to the route. */
function runMember(call: Call, member: unknown): Value {
  const { run, args } = call
  const { onward, passes } = run.reading
  const [earlier, earlierPasses] = [onward.length, passes.length]
  // `except` is `some` of a condition and the rest.
  const isCondition = isFunction(member) && packageOf(member) === 'hono/combine' && member.length < 2
  if (!isCondition) sendOthers(call, callBack(call, fixed(member), args[0] ?? unknown(), part('next')), 'nothing')
  const passed = [...onward.splice(earlier), ...passes.splice(earlierPasses).flatMap(({ ways }) => ways)]
  if (passed.length > 0) run.ways = passed
  return DONE
}

/** Hono's `some`, `every` and `except`. Any of their members may refuse, and of `every` all must pass. */
function combine(call: Call, fn: Fn, held: Held): Value | undefined {
  const { run, args } = call
  const members = held.get('middleware') ?? variablesOf(held.get('handler')).get('middleware')
  if (!Array.isArray(members)) return undefined
  const { ways } = run
  if (fn.name.startsWith('every')) for (const member of members) runMember(call, member)
  else
    join(
      run,
      members.map((member) => armOf(run, ways, () => runMember(call, member))),
    )
  return callBack(call, args[1] ?? DONE)
}

/** Hono 5's `defineHandler`, which sends whatever is no Response as plain data. */
function defined(call: Call, fn: Fn): Value | undefined {
  const { run, args } = call
  const given = variablesOf(Reflect.get(fn, 'respondWith') ?? fn).get('args')
  if (!Array.isArray(given)) return undefined
  for (const member of given.slice(0, -1)) runMember(call, member)
  for (const [target, validator] of Object.entries(Reflect.get(fn, 'validations') ?? {})) {
    if (!partOfTarget(target)) continue
    if (isValidator(validator)) run.reading.refusals.push('BadRequest')
    if (isValidator(validator) || !isFunction(validator)) pass(call, target, validator)
    else passByHand(call, target, validator)
  }
  const value = callBack(call, fixed(given.at(-1)), args[0] ?? unknown(), unknown())
  const isData = leavesOf(value).some((leaf) => leaf.kind !== 'part')
  return isData ? answerInOwnWay(call, [undefined], typesOf(value) ?? []) : DONE
}

/** What @hono/zod-openapi puts around the validator of a body. */
function aroundBody(call: Call, fn: Fn, held: Held): Value | undefined {
  const { run, args } = call
  const { ways } = run
  const validator = held.get('validator')
  if (fn.name === 'mediaTypeGate') run.reading.refusals.push('UnsupportedMediaType')
  else if (isFunction(validator)) join(run, [{ value: DONE, ways }, armOf(run, ways, () => runMember(call, validator))])
  else return undefined
  return callBack(call, args[1] ?? DONE)
}

/** Reads a call of one of these functions. Undefined for any other, and for one that does not hold what it should. */
export function callOfHono(call: Call, fn: Fn, from: string): Value | undefined {
  if (from === 'hono/validator') return validate(call, variablesOf(fn))
  if (from === 'hono/combine') return combine(call, fn, variablesOf(fn))
  if (from === 'hono/handler') return defined(call, fn)
  return from === '@hono/zod-openapi' ? aroundBody(call, fn, variablesOf(fn)) : undefined
}
