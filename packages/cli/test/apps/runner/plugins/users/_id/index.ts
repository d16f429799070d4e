import { ok } from '@resp-result/core'
import type { FastifyInstance } from 'fastify'

export default async function (app: FastifyInstance) {
  app.route({
    method: 'GET',
    url: '/',
    handler() {
      return ok({ loaded: true })
    },
  })
}
