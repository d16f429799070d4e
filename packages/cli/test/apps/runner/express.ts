import '@lib/unchanged'
import cluster from 'node:cluster'
import { createRequire } from 'node:module'
import { allowed, fine, responder, signedIn } from '@lib/shared'
import { errorHandler, extract, guard, handle, respResult } from '@resp-result/express'
import type { Request } from 'express'
import { z } from 'zod'

const express: typeof import('express') = createRequire(import.meta.url)(process.env.FRAMEWORK as string)
const isFour = 'query' in express
const atMost = (most: number) => z.object({ name: z.string().max(most) })

const create = (body: ReturnType<typeof atMost>) => handle((req) => extract(req, { body }).map(() => 1))
function parse(req: Request) {
  const body = atMost(3)
  return extract(req, { body }).map(() => 1)
}
class Controller {
  constructor(private readonly body: ReturnType<typeof atMost>) {}
  create(req: Request) {
    return extract(req, { body: this.body }).map(() => 1)
  }
}

async function main() {
  await new Promise((resolve) => setTimeout(resolve, 50))
  console.log('starting')
  const app = express()
  app.get('/admin/early', handle(fine))
  app.use('/admin', guard(signedIn))
  const admin = express()
  const users = respResult(express.Router(), { responder })
  users.route('/:id').all(guard(allowed)).get(fine).delete(fine)
  admin.use(['/users', '/people'], users)
  app.use('/admin', admin)
  app.get('/administrator', handle(fine))
  app.get(isFour ? '/posts/:page?' : '/posts{/:page}', handle(fine))
  app.get(isFour ? '/files/*' : '/files/*wildcard', handle(fine))
  app.get(/^\/old/, handle(fine))
  for (const most of [1, 2]) app.post(`/max/${most}`, create(atMost(most)))
  app.post(
    '/max/3',
    handle((req) => parse(req)),
  )
  for (const most of [4, 5]) {
    const controller = new Controller(atMost(most))
    app.post(`/max/${most}`, handle(controller.create.bind(controller)))
  }
  app.post(
    '/max/6',
    handle((req) => extract(req, { body: z.object({ name: z.string().max(6) }) }).map(() => 1)),
  )
  app.use(errorHandler())
  app.listen(0)
  setInterval(() => {}, 1000)
}

if (cluster.isPrimary) cluster.fork()
else void main()
