import { createServer } from 'node:http'
import { createAdaptorServer } from '@hono/node-server'
import * as forExpress from '@resp-result/express'
import * as forFastify from '@resp-result/fastify'
import * as forFetch from '@resp-result/fetch'
import * as forHono from '@resp-result/hono'
import multer from 'multer'
import { fetchServer } from './fetch'
import { listen } from './http'
import { EXPRESS, FASTIFY, HONO } from './versions'

const onExpress = ({ label, express }, how, queryParser, parsers) => ({
  name: `express ${label} with ${how}`,
  parser: parsers.length ? 'express' : undefined,
  serve(answer) {
    const route = forExpress.handle((req) => answer((schemas) => forExpress.extract(req, schemas)))
    const app = express().set('query parser', queryParser)
    return listen(createServer(app.use(...parsers, route, forExpress.errorHandler())))
  },
})

const onFastify = ({ label, Fastify, plugin }) => ({
  name: `fastify ${label}`,
  parser: 'fastify',
  async serve(answer) {
    const app = Fastify()
    await app.register(forFastify.respResult)
    await app.register(plugin('formbody'))
    await app.register(plugin('multipart'), { attachFieldsToBody: 'keyValues' })
    await app.all('/', (request) => answer((schemas) => forFastify.extract(request, schemas))).ready()
    return listen(app.server)
  },
})

const onHono = ({ label, Hono }) => ({
  name: `hono ${label}`,
  serve(answer) {
    const route = forHono.handle((c) => answer((schemas) => forHono.extract(c, schemas)))
    return listen(createAdaptorServer({ fetch: new Hono().all('/', route).fetch, overrideGlobalObjects: false }))
  },
})

const onFetch = {
  name: 'fetch',
  serve: (answer) =>
    listen(fetchServer(forFetch.handle((request) => answer((schemas) => forFetch.extract(request, schemas))))),
}

/**
 * Each way in which a query and a body reach `extract`. `parser` is whose parser reads the body, unless `extract` does.
 * `serve` takes a handler, which gets `extract` without its first argument.
 */
export const readers = [
  ...EXPRESS.flatMap((release) => {
    const parsers = (extended) => [release.express.json(), release.express.urlencoded({ extended }), multer().any()]
    return [
      onExpress(release, 'no parser', release.major === 4 ? 'extended' : 'simple', []),
      onExpress(release, 'simple parsers', 'simple', parsers(false)),
      onExpress(release, 'extended parsers', 'extended', parsers(true)),
    ]
  }),
  ...FASTIFY.map(onFastify),
  ...HONO.map(onHono),
  onFetch,
]
