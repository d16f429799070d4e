import { createRoute, OpenAPIHono, z } from '@hono/zod-openapi'
import { createResponder, defineShape, err, HttpError, ok, slot, withMeta } from '@resp-result/core'
import { errorHandler, handle, respond } from '@resp-result/hono'

export const shape = defineShape({
  success: { success: true, data: slot.value, paging: slot.meta },
  failure: { success: false, code: slot.code, message: slot.message, issues: slot.issues },
})
export const options = { responder: createResponder({ shape, onError() {} }) }

const json = <Schema extends z.ZodType>(description: string, schema: Schema) => ({
  description,
  content: { 'application/json': { schema } },
})

const User = z.object({ id: z.number(), name: z.string() })
const Failure = z.object({ success: z.literal(false), code: z.string(), message: z.string() })

export const getUser = createRoute({
  method: 'get',
  path: '/users/{id}',
  request: { params: z.object({ id: z.coerce.number().min(1, 'Too small') }) },
  responses: {
    200: json('The user', z.object({ success: z.literal(true), data: User })),
    400: json('A wrong id', Failure),
    404: json('No such user', Failure),
  },
})

export const listUsers = createRoute({
  method: 'get',
  path: '/users',
  responses: {
    200: json(
      'A page',
      z.object({ success: z.literal(true), data: User.array(), paging: z.object({ total: z.number() }) }),
    ),
  },
})

const PART = {
  param: 'params',
  query: 'query',
  header: 'headers',
  cookie: 'headers',
  json: 'body',
  form: 'body',
} as const

const base = new OpenAPIHono({
  defaultHook(result, c) {
    if (result.success) return undefined
    const issues = result.error.issues.map(({ path, message, code }) => ({
      in: PART[result.target],
      path: path.filter((key) => typeof key !== 'symbol'),
      message,
      code,
    }))
    return respond(c, err(HttpError.InvalidRequest(issues)), options)
  },
})
base.onError(errorHandler(options))

/** An app whose routes are declared in Zod, and answered by Results in a template's shape. */
export const app = base
  .openapi(
    getUser,
    handle((c) => {
      const { id } = c.req.valid('param')
      return id === 1 ? ok({ id, name: 'Ada' }) : err(HttpError.NotFound('No such user'))
    }, options),
  )
  .openapi(
    listUsers,
    handle(async () => withMeta(ok([{ id: 1, name: 'Ada' }]), { total: 1 }), options),
  )
