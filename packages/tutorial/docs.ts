import { Router } from 'express'
import swagger from 'swagger-ui-express'

/** @hidden */
export const docs = Router()
  .get('/openapi.json', (_req, res) => res.sendFile('openapi.json', { root: '.' }))
  .use('/docs', swagger.serve, swagger.setup(null, { swaggerUrl: '/openapi.json' }))
