import { createHmac } from 'node:crypto'

export const SECRET = 'a shared secret of at least thirty-two bytes'
export const ISSUER = 'https://issuer.invalid/'
export const ORIGIN = 'https://app.invalid'

export const HEAD = { method: 'HEAD' }
export const OPTIONS = { method: 'OPTIONS' }
export const PREFLIGHT = { ...OPTIONS, headers: { origin: ORIGIN, 'access-control-request-method': 'PUT' } }

/** The options of a request with these headers. */
export const sending = (headers) => ({ headers })

/** The options of a request with this Authorization token. */
export const bearer = (token) => sending({ authorization: `Bearer ${token}` })

/** The options of a POST. */
export const post = (type, body, headers) => ({ body, headers: { 'content-type': type, ...headers } })

/** The options of a request with an HS256 token, which is valid unless `claims` or `secret` spoil it. */
export function signed(claims, secret = SECRET) {
  const parts = [
    { alg: 'HS256', typ: 'JWT' },
    { iss: ISSUER, aud: 'api', sub: 'ann', iat: 1, exp: 2 ** 32, ...claims },
  ]
  const text = parts.map((part) => Buffer.from(JSON.stringify(part)).toString('base64url')).join('.')
  return bearer(`${text}.${createHmac('sha256', secret).update(text).digest('base64url')}`)
}

/** The options of a POST of one file. */
export const upload = (field, size, ending = '\r\n--edge--\r\n') =>
  post(
    'multipart/form-data; boundary=edge',
    `--edge\r\ncontent-disposition: form-data; name="${field}"; filename="a.txt"\r\n\r\n${'x'.repeat(size)}${ending}`,
  )
