import { refuse } from '../util/options'
import { isString } from '../util/values'

const PHRASES = {
  200: 'OK',
  201: 'Created',
  202: 'Accepted',
  203: 'Non-Authoritative Information',
  204: 'No Content',
  205: 'Reset Content',
  206: 'Partial Content',
  207: 'Multi-Status',
  208: 'Already Reported',
  226: 'IM Used',
  300: 'Multiple Choices',
  301: 'Moved Permanently',
  302: 'Found',
  303: 'See Other',
  304: 'Not Modified',
  305: 'Use Proxy',
  307: 'Temporary Redirect',
  308: 'Permanent Redirect',
  400: 'Bad Request',
  401: 'Unauthorized',
  402: 'Payment Required',
  403: 'Forbidden',
  404: 'Not Found',
  405: 'Method Not Allowed',
  406: 'Not Acceptable',
  407: 'Proxy Authentication Required',
  408: 'Request Timeout',
  409: 'Conflict',
  410: 'Gone',
  411: 'Length Required',
  412: 'Precondition Failed',
  413: 'Payload Too Large',
  414: 'URI Too Long',
  415: 'Unsupported Media Type',
  416: 'Range Not Satisfiable',
  417: 'Expectation Failed',
  418: "I'm a Teapot",
  421: 'Misdirected Request',
  422: 'Unprocessable Entity',
  423: 'Locked',
  424: 'Failed Dependency',
  425: 'Too Early',
  426: 'Upgrade Required',
  428: 'Precondition Required',
  429: 'Too Many Requests',
  431: 'Request Header Fields Too Large',
  451: 'Unavailable For Legal Reasons',
  500: 'Internal Server Error',
  501: 'Not Implemented',
  502: 'Bad Gateway',
  503: 'Service Unavailable',
  504: 'Gateway Timeout',
  505: 'HTTP Version Not Supported',
  506: 'Variant Also Negotiates',
  507: 'Insufficient Storage',
  508: 'Loop Detected',
  510: 'Not Extended',
  511: 'Network Authentication Required',
} as const

/** The phrases that RFC 9110 changed. Both spellings name the status. */
export const RENAMED = { 413: 'Content Too Large', 422: 'Unprocessable Content' } as const

type Words<S> = S extends `${infer A}'${infer B}`
  ? Words<`${A}${B}`>
  : S extends `${infer A}-${infer B}`
    ? Words<`${A} ${B}`>
    : S
type Pascal<S> = S extends `${infer A} ${infer B}` ? `${Capitalize<A>}${Pascal<B>}` : Capitalize<S & string>
type Snake<S> = S extends `${infer A} ${infer B}` ? `${A}_${Snake<B>}` : S & string
type Spellings<S> = S | Pascal<Words<S>> | Pascal<Lowercase<Words<S> & string>> | Uppercase<Snake<Words<S>>>
type CodesByName<Table> = { [Code in keyof Table as Spellings<Table[Code]> & string]: Code }
type Codes = CodesByName<typeof PHRASES> & CodesByName<typeof RENAMED>
type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9
type ToNumber<S> = S extends `${infer N extends number}` ? N : never

/** A status by name, in any of three spellings: `'Bad Request'`, `'BadRequest'` or `'BAD_REQUEST'`. */
export type StatusName = keyof Codes

/** A status that a response may have: an integer from 200 to 599, or a name. */
export type HttpStatus = ToNumber<`${2 | 3 | 4 | 5}${Digit}${Digit}`> | StatusName

/** The number that a status or its name stands for. */
export type StatusNumber<S> = S extends StatusName ? Codes[S] : S & number

export const isStatus = (value: unknown, lowest = 200): value is number =>
  Number.isInteger(value) && (value as number) >= lowest && (value as number) <= 599

/** True of the statuses that never have a body. */
export const isBodiless = (status: number): boolean => status === 204 || status === 205 || status === 304

/** A status's reason phrase. An unregistered one takes that of its class, as RFC 9110 tells clients to. */
export const reasonPhrase = (status: number): string =>
  PHRASES[(status in PHRASES ? status : status - (status % 100)) as keyof typeof PHRASES]

const squash = (name: string): string => name.replace(/[ _'-]/g, '').toLowerCase()

/** The number for a status or its name. Throws, naming `what`, for anything else. */
export function toStatus(what: string, status: unknown): number {
  if (isStatus(status)) return status
  const named = [...Object.entries(PHRASES), ...Object.entries(RENAMED)].find(
    ([, phrase]) => isString(status) && squash(phrase) === squash(status),
  )
  return named ? Number(named[0]) : refuse(what, 'an integer from 200 to 599 or a name such as "Not Found"', status)
}
