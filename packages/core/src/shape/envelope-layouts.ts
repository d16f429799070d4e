import type { EnvelopeOptions } from './envelope-types'
import { CODE, constant, DETAILS, type Layouts, MESSAGE, META, object, VALUE } from './layout'

/** The two bodies of an envelope. The default responder and the client take only these, not the checks of `envelope`. */
export function envelopeLayouts({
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
