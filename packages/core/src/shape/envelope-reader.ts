import { err, ok } from 'neverthrow'
import { encodeJson } from '../body/encode-json'
import { isObject, isString } from '../util/values'
import { DEFAULT_LAYOUT, type Layout } from './envelope-options'
import type { Shape } from './shape'

/** Reads an envelope back, for the client. */
export function envelopeReader(layout: Layout = DEFAULT_LAYOUT): NonNullable<Shape['read']> {
  const { field: signName = false, ok: okSign, err: errSign } = layout.statusSign || {}
  const { extraMessageName, errMsgName, bodyName, detailsName, respMessageDefault, extraMessageDefault } = layout
  return (body, { status }) => {
    if (!isObject(body)) return undefined
    const get = (name: string | false): unknown =>
      name !== false && Object.hasOwn(body, name) ? body[name] : undefined
    const [value, message, code, details] = [bodyName, errMsgName, extraMessageName, detailsName].map(get)
    const mayFail = get(signName) === errSign && isString(message)
    const maySucceed = get(signName) === okSign && value !== undefined
    // Without a sign that differs, an error shows by members that a success would not hold, or else by its status.
    const unlikeSuccess =
      message !== respMessageDefault ||
      details !== undefined ||
      encodeJson(code ?? extraMessageDefault) !== encodeJson(extraMessageDefault)
    if (mayFail && (!maySucceed || (value === null && (unlikeSuccess || status >= 400)))) {
      return err({ code, message, details })
    }
    return maySucceed ? ok(value) : undefined
  }
}
