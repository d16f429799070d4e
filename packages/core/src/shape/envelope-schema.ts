import type { Layout } from './envelope-options'
import { constant, object, STRING } from './schema-parts'
import type { ShapeSchema } from './shape'

/** Describes an envelope as JSON Schema. */
export function envelopeSchema(layout: Layout): ShapeSchema {
  const { field: signName = false, ok: okSign, err: errSign } = layout.statusSign || {}
  const { extraMessageName, errMsgName, bodyName, detailsName, fixedField, respMessageDefault, extraMessageDefault } =
    layout
  return {
    success: (payload) =>
      object(
        [signName, constant(okSign)],
        [fixedField && extraMessageName, constant(extraMessageDefault)],
        [fixedField && errMsgName, constant(respMessageDefault)],
        [bodyName, payload],
      ),
    failure: ({ code, details }) =>
      object(
        [signName, constant(errSign)],
        [extraMessageName, constant(code)],
        [errMsgName, STRING],
        [fixedField && bodyName, constant(null)],
        [detailsName, details, true],
      ),
  }
}
