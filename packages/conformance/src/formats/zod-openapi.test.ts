import { createAdaptorServer } from '@hono/node-server'
import { expect, it } from 'vitest'
import { listen } from '../harness/http'
import { app, getUser, listUsers } from './openapi-app'

const issues = [{ in: 'params', path: ['id'], message: 'Too small', code: 'too_small' }]

it.each([
  ['/users/1', getUser, 200, { success: true, data: { id: 1, name: 'Ada' } }],
  ['/users', listUsers, 200, { success: true, data: [{ id: 1, name: 'Ada' }], paging: { total: 1 } }],
  ['/users/2', getUser, 404, { success: false, code: 'NotFound', message: 'No such user' }],
  ['/users/0', getUser, 400, { success: false, code: 'InvalidRequest', message: 'Invalid request', issues }],
])('app.openapi answers %s in the shape, as its route declares', async (path, route, status, body) => {
  const { request } = await listen(createAdaptorServer(app))
  const res = await request(path)
  expect([res.status, res.text]).toEqual([status, JSON.stringify(body)])
  expect(route.responses[status].content['application/json'].schema.safeParse(res.json).error).toBeUndefined()
})
