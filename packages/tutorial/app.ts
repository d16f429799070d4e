import { errorHandler, notFound } from '@resp-result/express'
import express from 'express'
import * as routes from './routes.js'

export const app = express()
app.use(Object.values(routes))
app.use(notFound(), errorHandler())
