import fc from 'fast-check'

/** The members by which the library or a framework tells one kind of value from another. */
const PROBED = `then catch pipe on buffer byteLength getReader arrayBuffer stream body isOk isErr value error andThen
  toJSON logMessage respMessage httpCode status statusCode headers constructor __proto__ prototype length flags type
  message code name raw send`.split(/\s+/)

/** The value that the apps hide. Each payload has it under `secret`, at the top and maybe below. */
export const HIDDEN = 'HIDDEN'

const leaf = fc.constantFrom(1, 0, 404, -1.5, true, false, null, '', 'text', 'Object', 'Response', '"<é>\u2028')

// Object.fromEntries makes `__proto__` a member like any other, as JSON.parse does.
const objectOf = (value, always = []) =>
  fc
    .array(fc.tuple(fc.constantFrom(...PROBED), value), { maxLength: 6 })
    .map((entries) => Object.fromEntries([...entries, ...always]))

const secret = [['secret', HIDDEN]]
const member = fc.oneof(
  leaf,
  objectOf(leaf),
  objectOf(leaf, secret),
  fc.array(objectOf(leaf, secret), { maxLength: 2 }),
)

/** The first probed keys by themselves, all of them at once, and then seeded mixtures. Some have nothing to hide. */
export const PAYLOADS = [
  ...PROBED.slice(0, 12).map((key) => Object.fromEntries([[key, 1], ...secret])),
  Object.fromEntries([...PROBED.map((key) => [key, true]), ...secret]),
  { name: 'nothing to hide' },
  ...fc.sample(objectOf(member, secret), { seed: 20_240_229, numRuns: 16 }),
]

/** A copy without any member named `secret`, as an app's own redaction would make it. */
export function redact(value) {
  if (Array.isArray(value)) return value.map(redact)
  if (typeof value !== 'object' || value === null) return value
  const kept = Object.entries(value).filter(([key]) => key !== 'secret')
  return Object.fromEntries(kept.map(([key, inner]) => [key, redact(inner)]))
}

/** A model that holds the payload's members, and hides by `toJSON`. */
export const asModel = (payload) => ({ ...payload, toJSON: () => redact(payload) })

/** A schema that lets through the probed keys that hold no object, and nothing else. */
export const PUBLIC_SCHEMA = {
  type: 'object',
  patternProperties: { '^(then|pipe|on|buffer|isOk|isErr|name|status|length|logMessage)$': { type: 'boolean' } },
}
