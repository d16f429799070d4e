import { ok } from '@resp-result/core'
import { extract, handle } from '@resp-result/fetch'
import * as v from 'valibot'
import type { RequestHandler } from './$types'

const NewUser = v.object({ name: v.string() })

export const GET: RequestHandler = handle(({ params }) => {
  // @ts-expect-error The event has the route's own type, which has no such parameter.
  params.other
  return ok({ id: params.id satisfies string })
})

export const POST = handle((event) =>
  extract(event, { body: NewUser }).map(({ body }) => body),
) satisfies RequestHandler
