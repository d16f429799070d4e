/** The bodies of the default shape, written out by hand. */
export const success = (payload) =>
  `{"is-ok":true,"extra-msg":null,"error-message":null,"body":${JSON.stringify(payload)}}`

export const failure = (code, message) =>
  `{"is-ok":false,"extra-msg":${JSON.stringify(code)},"error-message":${JSON.stringify(message)},"body":null}`

export const INTERNAL = failure('Internal', 'Internal Server Error')

const refusal = (code, text) => (message) =>
  JSON.stringify({ ...JSON.parse(failure(code, text)), details: [{ in: 'body', path: [], message }] })

/** A body that was refused, with the cause in its details. */
export const malformed = refusal('MalformedBody', 'Malformed request body')
export const unsupported = refusal('UnsupportedMediaType', 'Unsupported media type')

export const BROKEN_JSON = malformed('The body is not valid JSON')
export const BROKEN_FORM = malformed('The form is not valid, or its names are not quoted')
export const NO_BOUNDARY = malformed('The content-type has no boundary')
