import { once } from 'node:events'
import { createServer, type Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { getRequestListener } from '@hono/node-server'
import type { Responder } from '@resp-result/core'
import { Catalogue, flakySupplier } from './catalogue'
import { expressApp } from './express-app'
import { fastifyApp } from './fastify-app'
import { honoApp } from './hono-app'

export interface Running {
  readonly name: string
  readonly url: string
  close(): void
}

async function listen(name: string, server: Server): Promise<Running> {
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return {
    name,
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () => server.close().closeAllConnections(),
  }
}

/** Starts the API on each framework, on free loopback ports, each with a catalogue of its own. */
export async function startServers(responder: Responder): Promise<Running[]> {
  const books = (): Catalogue => new Catalogue(flakySupplier)
  const fastify = await fastifyApp(books(), responder)
  await fastify.ready()
  return [
    await listen('Express', createServer(expressApp(books(), responder))),
    await listen('Fastify', fastify.server),
    await listen('Hono', createServer(getRequestListener(honoApp(books(), responder).fetch))),
  ]
}
