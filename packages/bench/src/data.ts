import { defineErrors } from '@resp-result/core'

export const userOf = (id: number): object => ({ id, name: 'Ada Lovelace', email: 'ada@example.com', admin: false })

/** What an async handler awaits, on both sides. */
export const loadUser = async (id: number): Promise<object> => userOf(id)

/** What a handler awaits before it finds that there is no such user. */
export const loadNothing = async (): Promise<undefined> => undefined

export const messageFor = (id: string): string => `User ${id} not found`

export const { NotFound } = defineErrors({ NotFound: { httpCode: 404, logMessage: messageFor } })

/** The default envelope, as an app without the library would write it. */
export const successBody = (body: unknown): object => ({
  'is-ok': true,
  'extra-msg': null,
  'error-message': null,
  body,
})

export const failureBody = (code: string, message: string): object => ({
  'is-ok': false,
  'extra-msg': code,
  'error-message': message,
  body: null,
})
