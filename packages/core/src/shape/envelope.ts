import { err, ok } from 'neverthrow'
import { encodeJson } from '../body/encode-json'
import type { Exact, Later } from '../util/inference'
import { A_BOOLEAN, A_STRING, checkOptions, type Rule, refuse } from '../util/options'
import { isFunction, isObject, isString } from '../util/values'
import type { EnvelopeOptions, EnvelopeTypes } from './envelope-options'
import { constant, object, STRING } from './schema-parts'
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
  const {
    statusSign: sign = { field: 'is-ok', ok: true, err: false },
    extraMessageName: codeName = 'extra-msg',
    errMsgName: messageName = 'error-message',
    bodyName = 'body',
    detailsName = 'details',
    fixedField: fixed = true,
    respMessageDefault: okMessage = null,
    extraMessageDefault: okCode = null,
  } = options
  if (sign) checkOptions('envelope: statusSign', sign, { field: A_STRING, ok: SIGN, err: SIGN }, ['field', 'ok', 'err'])
  const { field: signName = false, ok: okSign, err: errSign } = sign || {}

  const names = { statusSign: signName, extraMessageName: codeName, errMsgName: messageName, bodyName, detailsName }
  for (const [option, name] of Object.entries(names)) {
    const [first] = Object.entries(names).find((entry) => entry[1] === name) as [string, unknown]
    if (name !== false && first !== option) refuse(`envelope: ${option}`, `a different name from ${first}`, name)
  }

  // Text, not objects: it is prepared once, and keeps the order of names such as "0" or "__proto__".
  const key = (name: string): string => `${encodeJson(name)}:`
  const member = (name: string | false, value: unknown): string =>
    name === false ? '' : `${key(name)}${encodeJson(value)},`
  const okHead = `{${member(signName, okSign)}${fixed ? member(codeName, okCode) + member(messageName, okMessage) : ''}${key(bodyName)}`
  const errHead = `{${member(signName, errSign)}${key(codeName === false ? messageName : codeName)}`
  const messageKey = `,${key(messageName)}`
  const nullBody = fixed ? `,${key(bodyName)}null` : ''
  const detailsKey = `${nullBody},${key(detailsName)}`
  const errTail = `${nullBody}}`

  return {
    errorMediaType: JSON_TYPE,
    success: (value, _status, encode) => `${okHead}${encode(value)}}`,
    failure: ({ code, message, details }) =>
      errHead +
      (codeName === false ? '' : encodeJson(code) + messageKey) +
      encodeJson(message) +
      (details === undefined ? errTail : `${detailsKey}${encodeJson(details)}}`),
    read(body, { status }) {
      if (!isObject(body)) return undefined
      const get = (name: string | false): unknown =>
        name !== false && Object.hasOwn(body, name) ? body[name] : undefined
      const [value, message, code, details] = [bodyName, messageName, codeName, detailsName].map(get)
      const mayFail = get(signName) === errSign && isString(message)
      const maySucceed = get(signName) === okSign && value !== undefined
      // Without a sign that differs, an error shows by members that a success would not hold, or else by its status.
      const unlikeSuccess =
        message !== okMessage || details !== undefined || encodeJson(code ?? okCode) !== encodeJson(okCode)
      if (mayFail && (!maySucceed || (value === null && (unlikeSuccess || status >= 400)))) {
        return err({ code, message, details })
      }
      return maySucceed ? ok(value) : undefined
    },
    schema: {
      success: (payload) =>
        object(
          [signName, constant(okSign)],
          [fixed && codeName, constant(okCode)],
          [fixed && messageName, constant(okMessage)],
          [bodyName, payload],
        ),
      failure: ({ code, details }) =>
        object(
          [signName, constant(errSign)],
          [codeName, constant(code)],
          [messageName, STRING],
          [fixed && bodyName, constant(null)],
          [detailsName, details, true],
        ),
    },
  }
}
