import { encodeJson } from '../body/encode-json'
import { DEFAULT_LAYOUT, type Layout } from './envelope-options'
import { framed } from './framed'
import { JSON_TYPE, type Shape } from './shape'

/** The half of an envelope that a server needs. The default responder has no more, which keeps bundles small. */
export function envelopeWriter(layout: Layout = DEFAULT_LAYOUT): Shape {
  const { field: signName = false, ok: okSign, err: errSign } = layout.statusSign || {}
  const { extraMessageName, errMsgName, bodyName, detailsName, fixedField, respMessageDefault, extraMessageDefault } =
    layout
  // Text, not objects: it is prepared once, and keeps the order of names such as "0" or "__proto__".
  const key = (name: string): string => `${encodeJson(name)}:`
  const member = (name: string | false, value: unknown): string =>
    name === false ? '' : `${key(name)}${encodeJson(value)},`
  const okHead = `{${member(signName, okSign)}${fixedField ? member(extraMessageName, extraMessageDefault) + member(errMsgName, respMessageDefault) : ''}${key(bodyName)}`
  const errHead = `{${member(signName, errSign)}${key(extraMessageName === false ? errMsgName : extraMessageName)}`
  const messageKey = `,${key(errMsgName)}`
  const nullBody = fixedField ? `,${key(bodyName)}null` : ''
  const detailsKey = `${nullBody},${key(detailsName)}`
  const errTail = `${nullBody}}`

  return {
    errorMediaType: JSON_TYPE,
    success: framed(okHead, bodyName, '}'),
    failure: ({ code, message, details }) =>
      errHead +
      (extraMessageName === false ? '' : encodeJson(code) + messageKey) +
      encodeJson(message) +
      (details === undefined ? errTail : `${detailsKey}${encodeJson(details)}}`),
  }
}
