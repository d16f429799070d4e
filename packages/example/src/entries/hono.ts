import { createResponder } from '@resp-result/core'
import { Catalogue, flakySupplier } from '../catalogue'
import { honoApp } from '../hono-app'

/** What the `resp-result` command reads: the API without its docs page. */
export const app = honoApp(new Catalogue(flakySupplier), createResponder())
