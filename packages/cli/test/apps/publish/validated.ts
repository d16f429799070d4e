import { fileURLToPath } from 'node:url'
import { ok } from '@resp-result/core'
import { errorHandler, respResult } from '@resp-result/express'
import express from 'express'
/** @answers 400 */
import { middleware } from 'express-openapi-validator'

export const app = respResult(express())
app.use(express.json())
app.use(middleware({ apiSpec: fileURLToPath(new URL('validated.json', import.meta.url)) }))
app.post('/loans', (req) => ok(String(req.body.title)))
app.post('/returns', () => ok())
app.use(errorHandler())
