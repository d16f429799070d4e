import { isJoi, PREFERENCES, preferring } from '../document/converters/joi'
import { isYup } from '../document/converters/yup'
import { isValidator } from '../document/validators'
import { isVague } from '../types/members'
import { compute } from './compute'
import { verdict } from './conditions'
import { passChecks } from './effects'
import type { Check, InputPart } from './reading'
import type { Call, Run } from './run'
import { typesOf } from './typing'
import { either, leavesOf, NEVER, type Thing, UNDEFINED, unknown, type Value } from './values'
import { union } from './ways'

// A validator that the app runs by itself, as in `Schema.parse(req.body)` or Valibot's `parse(Schema, req.body)`.

export const FORMS = ['multipart/form-data', 'application/x-www-form-urlencoded']

const PARSES = /^(parse|safeParse|parseAsync|safeParseAsync|validate|validateAsync|validateSync|assert|attempt)$/

/** The maker of what a validator gives, which its members have too. */
const VALIDATOR = { name: 'a validator', args: [] }
const parsed = (): Thing => unknown('unknown', { maker: VALIDATOR })

/** The part that a value is, also in `req.body ?? {}`. */
function inputIn(value: Value): InputPart | undefined {
  const [leaf, other] = leavesOf(value).filter(
    (each) => each.kind !== 'thing' || each.origin !== 'literal' || each.members.size > 0,
  )
  return leaf?.kind === 'part' && !other && /^(body|query|headers|cookies|params)$/.test(leaf.part)
    ? (leaf.part as InputPart)
    : undefined
}

/** The parts in an argument, each with its key if the argument is like `{ body: req.body, query: req.query }`. */
function inputsIn(value: Value): { part: InputPart; key?: string }[] {
  const part = inputIn(value)
  const [object, other] = leavesOf(value)
  if (part || object?.kind !== 'thing' || other) return part ? [{ part }] : []
  return [...object.members].flatMap(([key, member]) => {
    // A member that is set in a branch, as by `if (key in req)`, may also be undefined.
    const held = inputIn(either(leavesOf(member).filter((leaf) => leaf !== UNDEFINED)))
    return held ? { part: held, key } : []
  })
}

type Members = Readonly<Record<string, unknown>>

/** The validators in one of an object. Those of Joi take on its preferences. */
function membersOf(whole: unknown): Members | undefined {
  if (isYup(whole)) return whole.fields
  if (!isJoi(whole)) {
    const { shape, entries } = whole as Partial<Record<string, Members>>
    return shape ?? entries
  }
  const { preferences } = whole.describe()
  const members = whole.$_terms.keys?.map(({ key, schema }) => [key, preferring(schema, preferences)])
  return members && Object.fromEntries(members)
}

/** The options of Joi's `validate`, of which others, such as `context`, may need the request. */
function optionsIn(run: Run, value: Value): unknown {
  const [leaf, other] = leavesOf(value)
  const isLiteral = leaf?.kind === 'thing' && leaf.origin === 'literal' && !leaf.rest && !other
  const members = isLiteral && new Map([...leaf.members].filter(([key]) => PREFERENCES.some((name) => name === key)))
  const choices = compute(run, members ? { ...leaf, members } : value)
  return choices?.length === 1 ? (choices[0] ?? {}) : undefined
}

/** Having a validator may mean running a call, so its type must not speak against it. */
const mayBeValidator = (value: Value): boolean =>
  typesOf(value)?.some(
    ({ type }) => isVague(type) || ['~standard', 'validateAsync', 'validateSync'].some((key) => type.getProperty(key)),
  ) ?? true

/** Whether a value is what a validator has given, or a member of that. */
export const isParsed = (value: Value): boolean =>
  leavesOf(value).every((leaf) => leaf.kind === 'thing' && leaf.maker === VALIDATOR)

/** Reads such a call. Undefined if it is none, or its validator cannot be had. */
export function readParse({ run, node, args, receiver }: Call, name: string): Value | undefined {
  const at = PARSES.test(name) ? args.findIndex((arg) => inputsIn(arg).length > 0) : -1
  // As in `Joi.attempt(req.body, schema)`.
  const isSecond = at === 0 && /^(assert|attempt)$/.test(name) && args.length > 1 && !!receiver
  const schema = isSecond ? args[1] : at === 0 ? receiver : at === 1 ? args[0] : undefined
  const found = schema && mayBeValidator(schema) ? compute(run, schema) : undefined
  if (!found?.every(isValidator)) return undefined
  const given = found.some(isJoi) ? args.slice(isSecond ? 2 : 1).at(-1) : undefined
  const options = given ? optionsIn(run, given) : {}
  if (!options) return undefined
  const validators = found.map((each) => (isJoi(each) ? preferring(each, options) : each))
  const inputs = inputsIn(args[at] ?? NEVER)
  if (inputs[0]?.key && !validators.every(membersOf)) return undefined

  const before = run.ways
  const isForm = leavesOf(args[at] ?? NEVER).some((leaf) => leaf.kind === 'part' && leaf.isForm)
  passChecks(
    run,
    validators.flatMap((whole) =>
      (isForm ? FORMS : [undefined]).map((mediaType) =>
        inputs.flatMap(({ part, key }): Check[] => {
          const validator = key ? membersOf(whole)?.[key] : whole
          return validator ? [{ part, node, by: 'framework', validator, mediaType }] : []
        }),
      ),
    ),
  )
  if (!name.startsWith('safe') && !(name === 'validate' && validators.every(isJoi))) return parsed()
  // It does not throw, so the code that looks at what it gives decides whether the request goes on.
  const passed = run.ways
  const failed = before.map((way) => ({ ...way, before: way }))
  run.ways = union(passed, failed)
  const fault = { kind: 'either' as const, of: [{ ...unknown('outside'), isPresent: true }], ways: failed }
  const faults: Value = {
    kind: 'either',
    of: [fault, { kind: 'either', of: [{ kind: 'live', value: undefined, isFixed: true }], ways: passed }],
  }
  return {
    ...unknown(),
    verdicts: new Map([
      ['success', verdict(passed, failed)],
      ['error', faults],
      ['issues', faults],
      ...['value', 'data', 'output'].map((key) => [key, parsed()] as const),
    ]),
  }
}
