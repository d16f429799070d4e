import { encodeJson } from '../body/encode-json'
import type { Loose } from '../util/values'
import { fitsInBody, LARGE } from './large-payload'
import { type Layout, type Layouts, type Leaf, META, type Outcome, VALUE } from './layout'
import { Success } from './outcome'
import { rememberFailures } from './remember-failures'
import { JSON_TYPE, type Shape } from './shape'

/** A leaf, with the constant text before it. `name` and `comma` go around its value, and are left out with it. */
interface Step {
  readonly text: string
  readonly name: string
  readonly leaf: Leaf
  readonly comma: string
}

const isOptional = (layout: Layout): boolean => !!(layout as Leaf).optional

// V8 keeps a string that was made with `+` as its parts, and would walk them again for each body.
const inOnePiece = (text: string): string => [...text].join('')

/** The body as a value, not as text. */
function bodyOf(layout: Layout, outcome: Outcome): unknown {
  if ('get' in layout) return layout.get(outcome)
  if ('items' in layout) return layout.items.map((item) => bodyOf(item, outcome))
  if ('constant' in layout) return layout.constant
  const body: Loose = Object.create(null)
  for (const [name, member] of layout.members) body[name] = bodyOf(member, outcome)
  return body
}

/** Prepares a layout's constant text once, and gives the function that writes a body. `payload` is JSON text. */
export function writerOf(root: Layout): (outcome: Outcome, payload?: string) => string {
  const steps: Step[] = []
  let text = ''

  function addLeaf(leaf: Leaf, name = '', comma = ''): void {
    steps.push({ text: inOnePiece(text), name, leaf, comma })
    text = ''
  }

  function add(layout: Layout): void {
    if ('get' in layout) addLeaf(layout)
    else if ('constant' in layout) text += encodeJson(layout.constant)
    else if ('items' in layout) {
      text += '['
      for (const [index, item] of layout.items.entries()) {
        if (index) text += ','
        add(item)
      }
      text += ']'
    } else {
      // Optional members carry their own comma: after them if they come before the first required member, and
      // before them otherwise. An object without a required member has no constant text, so it is encoded whole.
      const first = layout.members.findIndex(([, member]) => !isOptional(member))
      if (first < 0) return void addLeaf({ get: (outcome) => bodyOf(layout, outcome) })
      text += '{'
      for (const [index, [key, member]] of layout.members.entries()) {
        const name = `${index > first ? ',' : ''}${encodeJson(key)}:`
        if (isOptional(member)) addLeaf(member as Leaf, name, index < first ? ',' : '')
        else {
          text += name
          add(member)
        }
      }
      text += '}'
    }
  }

  add(root)
  const tail = inOnePiece(text)
  // Most successes are the payload between two constants.
  const [first, second] = steps
  const isPlain =
    first?.leaf === VALUE && !first.name && steps.length === (second?.leaf === META && second.name ? 2 : 1)
  const after = (second?.text ?? '') + tail
  return (outcome, payload) => {
    if (isPlain && outcome.meta === undefined) return first.text + payload + after
    let body = ''
    for (const { text, name, leaf, comma } of steps) {
      const value = leaf === VALUE ? null : leaf.get(outcome)
      if (name && value === undefined) body += text
      else body += text + name + (leaf === VALUE ? payload : encodeJson(value)) + comma
    }
    return body + tail
  }
}

/** Writes successes. `readsValue` says that a function in the layout may read the payload. */
export function successWriter(layout: Layout, readsValue?: boolean): Shape['success'] {
  const write = writerOf(layout)
  let whole = false
  return (value, status, encode, extras) => {
    const outcome = new Success(status, value, extras) as unknown as Outcome
    if (whole && fitsInBody(value, encode)) return encode(bodyOf(layout, outcome))
    const payload = encode(value)
    // An object would put a name such as "0" first.
    if (payload.length > LARGE) whole = !/\["\d+",/.test(encodeJson(layout))
    if (readsValue && extras?.redacts) Object.defineProperty(outcome, 'value', { get: () => JSON.parse(payload) })
    return write(outcome, payload)
  }
}

/** The half of a shape that a server needs, for layouts that hold no function of the app's. */
export const writersOf = ([success, failure]: Layouts): Shape => ({
  errorMediaType: JSON_TYPE,
  success: successWriter(success),
  failure: rememberFailures(writerOf(failure) as Shape['failure']),
})
