export const success = (body) => JSON.stringify({ 'is-ok': true, 'extra-msg': null, 'error-message': null, body })
export const failure = (code, message, details) =>
  JSON.stringify({ 'is-ok': false, 'extra-msg': code, 'error-message': message, body: null, details })
export const post = (type, body) => ({ method: 'POST', headers: { 'content-type': type }, body })

export const INTERNAL = [500, failure('Internal', 'Internal Server Error')]
const because = (message) => [{ in: 'body', path: [], message }]
const malformed = (why) => [400, failure('MalformedBody', 'Malformed request body', because(why))]
export const BROKEN_JSON = malformed('The body is not valid JSON')
export const BROKEN_FORM = malformed('The form is not valid, or its names are not quoted')
export const WRONG_TYPE = [
  415,
  failure('UnsupportedMediaType', 'Unsupported media type', because('The content-type is missing or not supported')),
]
export const JSON_TYPE = 'application/json'
