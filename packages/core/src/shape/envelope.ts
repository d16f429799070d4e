import { encodeJson } from '../body/encode-json'
import type { Exact, Later } from '../type-tools/inference'
import { A_BOOLEAN, A_STRING, checkOptions, type Rule, refuse } from '../util/options'
import { isFunction, isObject, isString } from '../util/values'
import type { EnvelopeOptions, EnvelopeTypes } from './envelope-types'
import { fitsInBody, LARGE } from './large-payload'
import {
  CODE,
  constant,
  DETAILS,
  type Layout,
  type Layouts,
  type Leaf,
  MESSAGE,
  META,
  type Member,
  object,
  placesOf,
  VALUE,
} from './layout'
import { readersOf } from './layout-reader'
import { shapeOf } from './layout-shape'
import { JSON_TYPE, type Shape } from './shape'

const SIGN: Rule = [
  'a boolean, number or string',
  (value) => typeof value === 'boolean' || Number.isFinite(value) || isString(value),
]

const RULES: Record<keyof EnvelopeOptions, Rule> = {
  statusSign: ['{ field, ok, err } or false', (value) => value === false || isObject(value)],
  extraMessageName: ['a string or false', (value) => value === false || isString(value)],
  errMsgName: A_STRING,
  bodyName: A_STRING,
  detailsName: A_STRING,
  fixedField: A_BOOLEAN,
  respMessageDefault: ['a string or null', (value) => value === null || isString(value)],
  extraMessageDefault: ['a JSON value', (value) => !isFunction(value) && typeof value !== 'symbol'],
}

/** The two bodies of an envelope. */
function envelopeLayouts({
  statusSign = { field: 'is-ok', ok: true, err: false },
  extraMessageName = 'extra-msg',
  errMsgName = 'error-message',
  bodyName = 'body',
  detailsName = 'details',
  fixedField = true,
  respMessageDefault = null,
  extraMessageDefault = null,
}: EnvelopeOptions = {}): Layouts {
  const { field = false, ok, err } = statusSign || {}
  return [
    object(
      [field, constant(ok)],
      [fixedField && extraMessageName, constant(extraMessageDefault)],
      [fixedField && errMsgName, constant(respMessageDefault)],
      [bodyName, VALUE],
      ['meta', META],
    ),
    object(
      [field, constant(err)],
      [extraMessageName, CODE],
      [errMsgName, MESSAGE],
      [fixedField && bodyName, constant(null)],
      [detailsName, DETAILS],
    ),
  ]
}

const optional = (name: string, value: unknown): string =>
  value === undefined ? '' : `,"${name}":${encodeJson(value)}`

/** The half of the default shape that a server needs. It is written out, so that such a bundle holds no layouts. */
export function envelopeWriters(): Shape {
  let whole = false
  return {
    errorMediaType: JSON_TYPE,
    success(value, _status, encode, extras) {
      const meta = extras?.meta
      if (whole && fitsInBody(value, encode))
        return encode({ 'is-ok': true, 'extra-msg': null, 'error-message': null, body: value, meta })
      const payload = encode(value)
      whole ||= payload.length > LARGE
      return `{"is-ok":true,"extra-msg":null,"error-message":null,"body":${payload}${optional('meta', meta)}}`
    },
    failure: ({ code, message, details }) =>
      `{"is-ok":false,"extra-msg":${encodeJson(code)},"error-message":${encodeJson(message)},"body":null${optional('details', details)}}`,
  }
}

/** The half of an envelope that a client needs. */
export const envelopeReader = (options?: EnvelopeOptions): NonNullable<Shape['read']> =>
  readersOf(envelopeLayouts(options)).read as NonNullable<Shape['read']>

/** The options that name the members of an error, in the order of the body. */
const NAMING = ['statusSign', 'extraMessageName', 'errMsgName', 'bodyName', 'detailsName'] as const

function checkNames(options: EnvelopeOptions): void {
  const [, failure] = envelopeLayouts({ ...options, fixedField: true })
  const names = placesOf(failure).map(({ path }) => path[0])
  const naming = NAMING.filter((option) => options[option] !== false)
  for (const [index, name] of names.entries()) {
    const first = names.indexOf(name)
    if (first < index) refuse(`envelope: ${naming[index]}`, `a different name from ${naming[first]}`, name)
  }
}

const NO_ROOM: Leaf = {
  slot: 'meta',
  optional: true,
  get: ({ meta }) => meta && refuse('With withMeta, each member of the envelope', 'named other than "meta"', 'meta'),
}

/**
 * The default shape. Its members come in the order sign, code, message, payload, and then `meta` or details.
 *
 * @example
 * envelope()
 * // {"is-ok":true,"extra-msg":null,"error-message":null,"body":{"id":1}}
 * envelope({ statusSign: false, errMsgName: 'message', bodyName: 'data', fixedField: false })
 * // {"data":{"id":1}}
 */
export function envelope<const Options extends EnvelopeOptions = Record<never, never>>(
  options?: Exact<Options, EnvelopeOptions>,
): Shape<EnvelopeTypes<Later<Options>>>
export function envelope(options: EnvelopeOptions = {}): Shape {
  checkOptions('envelope', options, RULES)
  const { statusSign } = options
  if (statusSign)
    checkOptions('envelope: statusSign', statusSign, { field: A_STRING, ok: SIGN, err: SIGN }, ['field', 'ok', 'err'])
  checkNames(options)
  // The default goes through JSON once, so that the reader and the schema see the value that is sent.
  const extraMessageDefault = JSON.parse(encodeJson(options.extraMessageDefault))

  const [success, failure] = envelopeLayouts({ ...options, extraMessageDefault }) as [{ members: Member[] }, Layout]
  const own = success.members.slice(0, -1)
  if (!own.some(([name]) => name === 'meta')) return shapeOf([success, failure])
  // The app has given that name to another member, which `withMeta` must not overwrite.
  return shapeOf([{ members: [...own, ['', NO_ROOM]] }, failure])
}
