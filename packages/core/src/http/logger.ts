/** The part of a pino logger that is used. */
export interface Logger {
  error(fields: object, message: string): unknown
  warn(fields: object, message: string): unknown
}
