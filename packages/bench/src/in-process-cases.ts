import createFastifyError from '@fastify/error'
import Boom from '@hapi/boom'
import {
  codeDataMessage,
  createResponder,
  defineErrors,
  defineShape,
  err,
  jsend,
  ok,
  problemDetails,
  type Rendered,
  type RespError,
  type RespResult,
  slot,
} from '@resp-result/core'
import { HTTPException } from 'hono/http-exception'
import createHttpError from 'http-errors'
import { failureBody, messageFor, successBody, userOf } from './data'

export type Answer = Pick<Rendered, 'status' | 'headers' | 'body'>
export type Contender = (turn: number) => Answer

/** Contenders that must give the same answer on each turn. */
export interface Case {
  readonly work: string
  readonly target: number
  readonly ours: Contender
  readonly rivals: Readonly<Record<string, Contender>>
  /** Whether to report memory too. */
  readonly weigh?: true
}

const pick = <T>(items: readonly T[], turn: number): T => items[turn % items.length] as T

const plain = createResponder()

/** The built-in shapes, each beside the same bodies written by hand. */
const SHAPES = [
  {
    responder: plain,
    type: 'application/json',
    success: successBody,
    failure: (code: string, message: string) => failureBody(code, message),
  },
  {
    responder: createResponder({ shape: codeDataMessage() }),
    type: 'application/json',
    success: (data: unknown) => ({ code: 200, data, message: 'success' }),
    failure: (_code: string, message: string, code: number) => ({ code, data: null, message }),
  },
  {
    responder: createResponder({ shape: jsend() }),
    type: 'application/json',
    success: (data: unknown) => ({ status: 'success', data }),
    failure: (code: string, message: string) => ({ status: 'fail', data: { message, code } }),
  },
  {
    responder: createResponder({ shape: problemDetails() }),
    type: 'application/problem+json',
    success: (data: unknown) => data,
    failure: (code: string, detail: string, status: number, title: string) => ({
      type: 'about:blank',
      title,
      status,
      detail,
      code,
    }),
  },
]

/** Five errors. Each logs the id, and shows the client `respMessage`, or else that same text. */
const kindsOf = (respMessage?: string) =>
  (
    [
      ['NotFound', 404, 'Not Found'],
      ['Forbidden', 403, 'Forbidden'],
      ['Conflict', 409, 'Conflict'],
      ['Gone', 410, 'Gone'],
      ['Locked', 423, 'Locked'],
    ] as const
  ).map(([code, status, title]) => ({
    code,
    status,
    title,
    ours: Object.values(defineErrors({ [code]: { httpCode: status, logMessage: messageFor, respMessage } }))[0] as (
      id: string,
    ) => RespError,
    FastifyError: createFastifyError(code, respMessage ?? 'User %s not found', status),
    messageFor: respMessage ? () => respMessage : messageFor,
    isConstant: !!respMessage,
  }))

const KINDS = kindsOf()

type Kind = (typeof KINDS)[number]

/** Each library's error, made as its docs show, and read as an error handler would. */
const PEERS: Record<string, (kind: Kind, id: string) => [status: number, message: string]> = {
  '@fastify/error'(kind, id) {
    const error = kind.isConstant ? new kind.FastifyError() : new kind.FastifyError(id)
    return [error.statusCode as number, error.message]
  },
  HTTPException(kind, id) {
    const error = new HTTPException(kind.status, { message: kind.messageFor(id) })
    return [error.status, error.message]
  },
  Boom(kind, id) {
    const { output } = new Boom.Boom(kind.messageFor(id), { statusCode: kind.status })
    return [output.statusCode, output.payload.message]
  },
  'http-errors'(kind, id) {
    const error = createHttpError(kind.status, kind.messageFor(id))
    return [error.status, error.message]
  },
}

function errorCase(work: string, kinds: readonly Kind[], shapes: typeof SHAPES): Case {
  const rival =
    (make: (typeof PEERS)[string]): Contender =>
    (turn) => {
      const [kind, shape] = [pick(kinds, turn), pick(shapes, turn)]
      const [status, message] = make(kind, String(turn))
      const body = JSON.stringify(shape.failure(kind.code, message, status, kind.title))
      return {
        status,
        headers: [
          ['content-type', shape.type],
          ['extra-error', kind.code],
        ],
        body,
      }
    }
  return {
    work,
    target: 10,
    ours: (turn) => pick(shapes, turn).responder.render(err(pick(kinds, turn).ours(String(turn)))),
    rivals: Object.fromEntries(Object.entries(PEERS).map(([name, make]) => [name, rival(make)])),
  }
}

function successCase(work: string, target: number, payloads: readonly unknown[], shapes = SHAPES.slice(0, 1)): Case {
  const byHand: Contender = (turn) => ({
    status: 200,
    headers: [['content-type', 'application/json']],
    body: JSON.stringify(pick(shapes, turn).success(pick(payloads, turn))),
  })
  return {
    work,
    target,
    ours: (turn) => pick(shapes, turn).responder.render(ok(pick(payloads, turn))),
    rivals: { 'JSON.stringify': byHand },
  }
}

const list = (length: number): object[] => Array.from({ length }, (_, id) => userOf(100_000 + id))
const listOfBytes = (bytes: number): object[] => list(Math.round(bytes / (JSON.stringify(list(1)).length - 1)))
const VARIED = [
  userOf(1),
  { total: 1999, currency: 'EUR', paid: true },
  { token: 'a1b2c3d4', ttl: 3600 },
  { lat: 51.5, lon: -0.12, city: 'London' },
  ['a', 'b', 'c'],
]

const template = createResponder({
  shape: defineShape({
    success: { 'is-ok': true, 'extra-msg': null, 'error-message': null, body: slot.value, meta: slot.meta },
    failure: {
      'is-ok': false,
      'extra-msg': slot.code,
      'error-message': slot.message,
      body: null,
      details: slot.details,
    },
  }),
})

const templateCase = (work: string, resultFor: (turn: number) => RespResult<unknown>): Case => ({
  work: `A template against \`envelope()\`: ${work}`,
  target: 0.97,
  ours: (turn) => template.render(resultFor(turn)),
  rivals: { 'envelope()': (turn) => plain.render(resultFor(turn)) },
})

export const CASES: readonly (() => Case)[] = [
  () =>
    errorCase(
      'Make and render a 404 with a constant message',
      kindsOf('User not found').slice(0, 1),
      SHAPES.slice(0, 1),
    ),
  () => errorCase('Make and render a 404 whose message holds the id', KINDS.slice(0, 1), SHAPES.slice(0, 1)),
  () => errorCase('The same, 5 variants in 4 shapes', KINDS, SHAPES),
  () => successCase('Render a small object', 1, [userOf(1)]),
  () => successCase('The same, 5 payloads in 4 shapes', 1, VARIED, SHAPES),
  () => templateCase('a small object', () => ok(VARIED[0])),
  () => templateCase('a 404', (turn) => err(pick(KINDS, 0).ours(String(turn)))),
  () => successCase('Render a 100-item list', 0.97, [list(100)]),
  () => ({ ...successCase('Render 1 MB', 0.97, [listOfBytes(1e6)]), weigh: true }),
  () => ({ ...successCase('Render 10 MB', 0.97, [listOfBytes(1e7)]), weigh: true }),
]
