export const success = (body) => JSON.stringify({ 'is-ok': true, 'extra-msg': null, 'error-message': null, body })
export const failure = (code, message, details) =>
  JSON.stringify({ 'is-ok': false, 'extra-msg': code, 'error-message': message, body: null, details })
export const post = (type, body) => ({ method: 'POST', headers: { 'content-type': type }, body })

export const INTERNAL = [500, failure('Internal', 'Internal Server Error')]
export const MALFORMED = [400, failure('MalformedBody', 'Malformed request body')]
export const JSON_TYPE = 'application/json'
