import { createResponder, err, HttpError, jsend, ok } from '@resp-result/core'

export const responder = createResponder({ shape: jsend() })
export const signedIn = () => (Math.random() > 2 ? ok() : err(HttpError.Unauthorized()))
export const allowed = () => (Math.random() > 2 ? ok() : err(HttpError.Forbidden()))
export const fine = () => ok({ fine: true })
