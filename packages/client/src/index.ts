export { decode } from './decode'
export { decodeEvents } from './decode-events'
export type { ApiError, TransportError } from './errors'
export type { DecodeOptions } from './options'
