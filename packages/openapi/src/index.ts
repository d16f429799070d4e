export { type ApiDescription, type ApiOptions, describeApi } from './describe-api'
export type { ErrorSource } from './errors'
export type { SchemaSource } from './json-schema'
export type { Responses, ResponsesOptions } from './responses'
