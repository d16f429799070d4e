import { createResponder } from '@resp-result/core'
import { Catalogue, flakySupplier } from '../catalogue'
import { honoApp } from '../hono-app'

/** What the `resp-result` command reads. */
export const app = honoApp(new Catalogue(flakySupplier), createResponder())
