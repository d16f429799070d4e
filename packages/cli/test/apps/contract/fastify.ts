import { created, createResponder, err, HttpError, ok, problemDetails } from '@resp-result/core'
import { extract, guard, respResult } from '@resp-result/fastify'
import Fastify from 'fastify'
import { serializerCompiler, validatorCompiler, type ZodTypeProvider } from 'fastify-type-provider-zod'
import * as v from 'valibot'
import { z } from 'zod'
import { ada, add, find } from './users'

const responder = createResponder({
  shape: problemDetails({ spreadDetails: true }),
  mapError: (error) => (error.tag === 'Missing' ? HttpError.Gone() : error),
})
const Search = v.object({ text: v.pipe(v.string(), v.trim(), v.minLength(3)) })

export const app = Fastify()
await app.register(respResult, { responder })
app.addSchema({
  $id: 'Name',
  type: 'object',
  properties: { name: { type: 'string', minLength: 2 }, nickname: { type: 'string', nullable: true } },
  required: ['name'],
})

app.get<{ Params: { id: string } }>('/users/:id', async (request) => find(request.params.id))
app.get('/search', (request) => extract(request, { query: Search }).map(() => [ada]))
app.register(async (scope) => {
  scope.addHook(
    'onRequest',
    guard((request) => (request.headers.authorization ? ok() : err(HttpError.Unauthorized()))),
  )
  scope.post<{ Body: { name: string } }>(
    '/users',
    {
      schema: {
        operationId: 'addUser',
        tags: ['users'],
        body: { $ref: 'Name#' },
        response: { '2xx': { $ref: 'Name#' } },
      } as object,
    },
    async (request) => add(request.body.name).andThen((user) => created(user)),
  )
})
app.register(async (scope) => {
  scope.setValidatorCompiler(validatorCompiler).setSerializerCompiler(serializerCompiler)
  scope
    .withTypeProvider<ZodTypeProvider>()
    .get('/double/:n', { schema: { params: z.object({ n: z.coerce.number().max(9) }) } }, async (request) =>
      ok(request.params.n * 2),
    )
})

enum Colour {
  Red = 'red',
  Blue = 'blue',
}
type Drawing = { dot: Colour | null } | { group: Drawing[] }
const drawing = (): Drawing => ({ group: [{ dot: Colour.Red }] })
app.get('/drawing', (_request, reply) => {
  reply.code(202).send(ok(drawing()))
})
app.get('/open/plain', async () => ({ plain: true }))
