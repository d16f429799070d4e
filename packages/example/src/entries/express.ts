import { createResponder } from '@resp-result/core'
import { Catalogue, flakySupplier } from '../catalogue'
import { expressApp } from '../express-app'

/** What the `resp-result` command reads. */
export const app = expressApp(new Catalogue(flakySupplier), createResponder())
