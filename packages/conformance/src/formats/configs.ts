import { STATUS_CODES } from 'node:http'
import {
  defineShape,
  type FailureOutcome,
  type RequestIssue,
  type RespConfig,
  type RespError,
  slot,
} from '@resp-result/core'

const UTF8 = 'application/json; charset=utf-8'

const invalidAs =
  (change: Partial<RespError>) =>
  (error: RespError): RespError | undefined =>
    error.tag === 'InvalidRequest' ? { ...error, ...change } : undefined

const reason = ({ httpCode }: FailureOutcome) => STATUS_CODES[httpCode]
const field = (issue: RequestIssue) => issue.path.join('.')
const messages = ({ issues, message }: FailureOutcome) => issues?.map((issue) => issue.message) ?? [message]

function messagesByField({ issues }: FailureOutcome) {
  if (!issues) return undefined
  // A Map, since the client chooses the names.
  const groups = new Map<string, string[]>()
  for (const issue of issues) groups.set(field(issue), [...(groups.get(field(issue)) ?? []), issue.message])
  return Object.fromEntries(groups)
}

const RPC_STATUS: Record<number, string> = { 400: 'INVALID_ARGUMENT', 404: 'NOT_FOUND' }
const RFC_SECTION: Record<number, string> = { 400: '15.5.1', 404: '15.5.5' }
const PYDANTIC_TYPE: Record<string, string> = { invalid_type: 'missing', too_small: 'greater_than_equal' }

/** The configuration of each format in `cases.json`, as an app would write it. */
export const CONFIGS = {
  'JSON:API': {
    contentType: 'application/vnd.api+json',
    mapError: invalidAs({ httpCode: 422 }),
    shape: defineShape({
      success: {
        meta: ({ meta }) => meta && { total: meta.total },
        data: slot.value,
        links: ({ meta }) => meta && { next: meta.next },
      },
      failure: {
        errors: ({ status, code, message, issues }) =>
          issues?.map((issue) => ({
            status: String(status),
            source: { pointer: `/${issue.path.join('/')}` },
            title: 'Invalid Attribute',
            detail: issue.message,
          })) ?? [{ status: String(status), code, detail: message }],
      },
    }),
  },

  'Google AIP-193': {
    contentType: 'application/json; charset=UTF-8',
    shape: defineShape({
      success: slot.value,
      failure: {
        error: {
          code: slot.status,
          message: slot.message,
          status: ({ httpCode }) => RPC_STATUS[httpCode] ?? 'UNKNOWN',
          details: [
            ({ code, issues }) =>
              issues
                ? {
                    '@type': 'type.googleapis.com/google.rpc.BadRequest',
                    fieldViolations: issues.map((issue) => ({ field: field(issue), description: issue.message })),
                  }
                : { '@type': 'type.googleapis.com/google.rpc.ErrorInfo', reason: code, domain: 'users.example.com' },
          ],
        },
      },
    }),
  },

  GitHub: {
    contentType: UTF8,
    mapError: invalidAs({ httpCode: 422, respMessage: 'Validation Failed' }),
    shape: defineShape({
      success: slot.value,
      failure: {
        message: slot.message,
        errors: ({ issues }) =>
          issues?.map((issue) => ({ resource: 'User', code: issue.message, field: field(issue) })),
        documentation_url: 'https://example.com/rest',
      },
    }),
  },

  Slack: {
    contentType: UTF8,
    errorStatus: 200,
    mapError: invalidAs({ extraMessage: 'invalid_arguments' }),
    shape: defineShape({
      // The payload's members stand beside `ok`, so the layout is not fixed.
      success: ({ value }) => ({ ok: true, ...(value as object) }),
      failure: {
        ok: false,
        error: slot.code,
        response_metadata: ({ issues }) => issues && { messages: issues.map(({ message }) => `[ERROR] ${message}`) },
      },
    }),
  },

  'Cloudflare v4': {
    mapError: invalidAs({ extraMessage: 1004 }),
    shape: defineShape({
      success: {
        result: slot.value,
        success: true,
        errors: [],
        messages: [],
        result_info: ({ meta, value }) =>
          meta && { page: meta.page, per_page: meta.size, count: (value as unknown[]).length, total_count: meta.total },
      },
      failure: {
        result: null,
        success: false,
        errors: (error) => messages(error).map((message) => ({ code: error.code, message })),
        messages: [],
      },
    }),
  },

  'OAuth 2': {
    contentType: 'application/json;charset=UTF-8',
    mapError: invalidAs({ extraMessage: 'invalid_request' }),
    shape: defineShape({
      success: slot.value,
      failure: { error: slot.code, error_description: (error) => messages(error)[0] },
    }),
  },

  'Spring Boot': {
    shape: defineShape({
      success: slot.value,
      failure: {
        timestamp: () => new Date().toISOString().replace('Z', '+00:00'),
        status: slot.status,
        error: reason,
        path: ({ request }) => request.path,
      },
    }),
  },

  'ASP.NET ProblemDetails': {
    contentType: { success: UTF8, failure: 'application/problem+json; charset=utf-8' },
    shape: defineShape({
      success: slot.value,
      failure: {
        type: ({ httpCode }) => `https://tools.ietf.org/html/rfc9110#section-${RFC_SECTION[httpCode] ?? '15'}`,
        title: (error) => (error.issues ? 'One or more validation errors occurred.' : reason(error)),
        status: slot.status,
        errors: messagesByField,
        traceId: ({ request }) => request.id,
      },
    }),
  },

  Laravel: {
    mapError: invalidAs({ httpCode: 422 }),
    shape: defineShape({
      success: {
        data: slot.value,
        links: ({ meta }) => meta && { prev: meta.prev ?? null, next: meta.next ?? null },
        meta: ({ meta }) => meta && { current_page: meta.page, per_page: meta.size, total: meta.total },
      },
      failure: {
        message(error) {
          const [first, ...more] = messages(error)
          return more.length ? `${first} (and ${more.length} more error${more.length > 1 ? 's' : ''})` : first
        },
        errors: messagesByField,
      },
    }),
  },

  FastAPI: {
    mapError: invalidAs({ httpCode: 422 }),
    shape: defineShape({
      success: slot.value,
      failure: {
        detail: ({ issues, message }) =>
          issues?.map((issue) => ({
            type: PYDANTIC_TYPE[issue.code ?? ''] ?? 'value_error',
            loc: [issue.in, ...issue.path],
            msg: issue.message,
          })) ?? message,
      },
    }),
  },

  'NestJS default': {
    contentType: UTF8,
    shape: defineShape({
      success: slot.value,
      failure: {
        message: (error) => (error.issues ? messages(error) : error.message),
        error: reason,
        statusCode: slot.status,
      },
    }),
  },

  'Fastify default': {
    contentType: UTF8,
    shape: defineShape({
      success: slot.value,
      failure: {
        statusCode: slot.status,
        code: ({ issues }) => issues && 'FST_ERR_VALIDATION',
        error: reason,
        message: ({ issues: [first] = [], message }) =>
          first ? `${[first.in, ...first.path].join('/')} ${first.message}` : message,
      },
    }),
  },

  RuoYi: {
    errorStatus: 200,
    shape: defineShape({
      // A list has other members, in another order, so the layout is not fixed.
      success: ({ value, meta }) =>
        meta
          ? { total: meta.total, rows: value, code: 200, msg: '查询成功' }
          : { msg: '操作成功', code: 200, data: value },
      failure: { msg: (error) => messages(error)[0], code: ({ issues, httpCode }) => (issues ? 500 : httpCode) },
    }),
  },

  RealWorld: {
    contentType: UTF8,
    mapError: invalidAs({ httpCode: 422 }),
    shape: defineShape({
      success: slot.value,
      failure: { errors: (error) => messagesByField(error) ?? { body: [error.message] } },
    }),
  },

  'hagopj13/node-express-boilerplate': {
    contentType: UTF8,
    shape: defineShape({
      success: slot.value,
      failure: { code: slot.status, message: (error) => messages(error).join(', ') },
    }),
  },

  'edwinhern/express-typescript': {
    contentType: UTF8,
    shape: defineShape({
      success: {
        success: true,
        message: ({ meta }) => meta?.message,
        responseObject: slot.value,
        statusCode: slot.status,
      },
      failure: {
        success: false,
        message({ issues, message }) {
          const each = issues?.map((issue) => `${issue.in}.${field(issue)}: ${issue.message}`)
          return each ? `Invalid input (${each.length} errors): ${each.join('; ')}` : message
        },
        responseObject: null,
        statusCode: slot.status,
      },
    }),
  },
} satisfies Record<string, RespConfig>
