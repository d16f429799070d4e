import type { Exact, Later } from '../util/inference'
import { A_BOOLEAN, A_STRING, checkOptions, type Rule, refuse } from '../util/options'
import { isFunction, isObject, isString } from '../util/values'
import { DEFAULT_LAYOUT, type EnvelopeOptions, type EnvelopeTypes, type Layout } from './envelope-options'
import { envelopeReader } from './envelope-reader'
import { envelopeSchema } from './envelope-schema'
import { envelopeWriter } from './envelope-writer'
import type { Shape } from './shape'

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

/**
 * The default shape. Its members come in the order sign, code, message, payload, details.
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
  const given = Object.entries(options).filter(([, value]) => value !== undefined)
  const layout: Layout = { ...DEFAULT_LAYOUT, ...Object.fromEntries(given) }

  const { statusSign: sign, extraMessageName, errMsgName, bodyName, detailsName } = layout
  const names = Object.entries({
    statusSign: sign ? sign.field : false,
    extraMessageName,
    errMsgName,
    bodyName,
    detailsName,
  })
  for (const [option, name] of names) {
    const [first] = names.find((entry) => entry[1] === name) as [string, unknown]
    if (name !== false && first !== option) refuse(`envelope: ${option}`, `a different name from ${first}`, name)
  }
  return { ...envelopeWriter(layout), read: envelopeReader(layout), schema: envelopeSchema(layout) }
}
