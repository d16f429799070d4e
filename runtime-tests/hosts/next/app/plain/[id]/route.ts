import '@/config'
import { ok } from '@resp-result/core'
import { extract, handle } from '@resp-result/fetch'
import * as v from 'valibot'

const NewUser = v.object({ name: v.string() })
const users = { find: (id: string) => ok({ id }), create: (user: { name: string }) => ok(user) }

// These stay without annotations, to check the types that a handler gets by default.
export const GET = handle(async (_request, { params }) => users.find((await params).id))
export const POST = handle((request) => extract(request, { body: NewUser }).andThen(({ body }) => users.create(body)))
