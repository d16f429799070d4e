import { checkPayload } from '../body/encode-json'
import { refuse } from '../util/options'
import { isFunction, isObject, isString } from '../util/values'
import { CODE, constant, DETAILS, HTTP_CODE, ISSUES, type Layout, MESSAGE, META, object, STATUS, VALUE } from './layout'
import { SLOT } from './slot'

type Side = 'success' | 'failure'

const SLOTS = { success: [VALUE, META, STATUS], failure: [CODE, MESSAGE, DETAILS, ISSUES, STATUS, HTTP_CODE] }

/** What a template's function gave, unless it is a promise or another thing that JSON would encode as nothing useful. */
export function checkedResult(where: string, result: unknown): unknown {
  try {
    checkPayload(result)
  } catch (cause) {
    throw new TypeError(`The function at the shape's ${where} must return a JSON value`, { cause })
  }
  return result
}

function toLeaf(side: Side, where: string, given: Record<symbol, unknown>): Layout {
  const name = given[SLOT]
  if (Object.keys(given).length > 0) {
    throw new TypeError(`defineShape: ${where} spreads ${name}. A slot cannot be spread: use a function of the outcome`)
  }
  const leaf = SLOTS[side].find(({ slot }) => name === `slot.${slot}`)
  if (leaf) return leaf
  const known = SLOTS[side].map(({ slot }) => `slot.${slot}`).join(', ')
  throw new TypeError(
    `defineShape: ${where} is ${name}, but a ${side} has ${known}. For more, use a function of the outcome`,
  )
}

// By the depth of its prototype, since an object from another realm has another Object.prototype.
const isPlain = (value: object): boolean => !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype)

/** Checks a template and gives its layout. A mistake is refused by its path, such as `failure.errors[0].code`. */
export function toLayout(side: Side, template: unknown, where: string = side, parents: unknown[] = []): Layout {
  if (isFunction(template)) return { get: (outcome) => checkedResult(where, template(outcome)), optional: true }
  if (template === null || isString(template) || typeof template === 'boolean' || Number.isFinite(template)) {
    return constant(template)
  }
  if (isObject(template) && SLOT in template) return toLeaf(side, where, template)
  if (parents.includes(template)) throw new TypeError(`defineShape: ${where} holds itself`)

  const inner = (value: unknown, step: string): Layout => toLayout(side, value, where + step, [...parents, template])
  if (Array.isArray(template)) return { items: Array.from(template, (item, index) => inner(item, `[${index}]`)) }
  // A Date would be the time of start-up in every body.
  if (!isObject(template) || !isPlain(template)) {
    return refuse(`defineShape: ${where}`, 'a JSON value, a slot or a function', template)
  }
  const members = Object.entries(template).filter(([, value]) => value !== undefined)
  return object(...members.map(([name, value]) => [name, inner(value, `.${name}`)] as const))
}
