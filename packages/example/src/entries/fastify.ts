import { createResponder } from '@resp-result/core'
import { Catalogue, flakySupplier } from '../catalogue'
import { fastifyApp } from '../fastify-app'

/** What the `resp-result` command reads. */
export const app = await fastifyApp(new Catalogue(flakySupplier), createResponder())
