import { defineErrors, type ErrorsOf, ExtraFlag, err, ok, type RespResult } from '@resp-result/core'

const SignInError = defineErrors({
  NotSignedIn: {
    httpCode: 401,
    logMessage: 'Sign in as a librarian',
    flags: ExtraFlag.insertHeader('www-authenticate', 'Bearer'),
  },
})

/**
 * Stands for the check of a real token.
 *
 * @security bearer
 */
export const isLibrarian = (authorization: string | undefined): RespResult<void, ErrorsOf<typeof SignInError>> =>
  authorization === 'Bearer librarian' ? ok() : err(SignInError.NotSignedIn())
