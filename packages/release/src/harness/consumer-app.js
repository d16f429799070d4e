// An app as a user would write it. It runs as it is, and compiles as strict TypeScript to ESM and to CommonJS.
import { once } from 'node:events'
import { createServer } from 'node:http'
import { getRequestListener } from '@hono/node-server'
import { decode } from '@resp-result/client'
import { defineErrors, err, HttpError, jsend, ok, setConfig } from '@resp-result/core'
import { resetConfig } from '@resp-result/core/testing'
import * as forExpress from '@resp-result/express'
import * as forFastify from '@resp-result/fastify'
import * as forFetch from '@resp-result/fetch'
import * as forHono from '@resp-result/hono'
import { describeApi } from '@resp-result/openapi'
import express from 'express'
import Fastify from 'fastify'
import { Hono } from 'hono'

resetConfig()
const responder = setConfig({ shape: jsend() })
const UserError = defineErrors({ NotFound: { httpCode: 404, logMessage: 'secret', respMessage: 'User not found' } })
const find = (id = '') => (id === '1' ? ok({ id }) : err(UserError.NotFound()))

async function main() {
  const expressApp = express()
  expressApp.get(
    '/:id',
    forExpress.handle((req) => find(req.params.id)),
  )
  expressApp.use(forExpress.notFound(), forExpress.errorHandler())

  const fastifyApp = Fastify()
  await fastifyApp.register(forFastify.respResult)
  await fastifyApp
    .get(
      '/:id',
      forFastify.handle((request) => find(request.url.slice(1))),
    )
    .ready()

  const honoApp = new Hono().get(
    '/:id',
    forHono.handle((c) => find(c.req.param('id'))),
  )
  honoApp.onError(forHono.errorHandler()).notFound(forHono.notFound())

  const route = forFetch.handle((request) => {
    const [, id, more] = new URL(request.url).pathname.split('/')
    return more ? err(HttpError.RouteNotFound()) : find(id)
  })

  const fetchServers = [getRequestListener(honoApp.fetch), getRequestListener(route)].map((each) => createServer(each))
  for (const server of [createServer(expressApp), fastifyApp.server, ...fetchServers]) {
    await once(server.listen(0, '127.0.0.1'), 'listening')
    for (const path of ['1', '2', 'no/route']) {
      const result = await decode(fetch(`http://127.0.0.1:${Object(server.address()).port}/${path}`), {
        shape: jsend(),
      })
      console.log(result.match(JSON.stringify, ({ status, code, message }) => `${status} ${code} ${message}`))
    }
    server.close().closeAllConnections()
  }
  console.log(Object.keys(describeApi({ responder }).responses({ errors: [UserError] })).join())
}

main()
