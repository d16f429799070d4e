/** The bodies of the default shape, written out by hand. */
export const success = (payload) =>
  `{"is-ok":true,"extra-msg":null,"error-message":null,"body":${JSON.stringify(payload)}}`

export const failure = (code, message) =>
  `{"is-ok":false,"extra-msg":${JSON.stringify(code)},"error-message":${JSON.stringify(message)},"body":null}`

export const INTERNAL = failure('Internal', 'Internal Server Error')
