import { fileURLToPath } from 'node:url'
import { setConfig } from '@resp-result/core'
import { beforeAll, describe, expect, it, vi } from 'vitest'
import { LISTEN, served } from '../../test/served'

const folder = fileURLToPath(new URL('../../test/apps/errors/', import.meta.url))
const post = (body, type = 'application/json') => ({ method: 'POST', body, headers: { 'content-type': type } })
const BODIES = [
  post('{}'),
  post('{'),
  post('[]'),
  post(`"${'a'.repeat(2e6)}"`),
  post('{}', 'application/json; charset=x'),
  post('a', 'a/b'),
]

setConfig({ onError() {} })

// Each app has every kind of error under every kind of error handler.
describe.each(['express', 'fastify', 'hono'])('errors that services throw on %s', (name) => {
  const app = served(folder, `${name}.ts`, LISTEN[name])
  const answers = new Map()
  beforeAll(async () => {
    vi.spyOn(console, 'error').mockImplementation(() => {})
    for (const [path, item] of Object.entries(app.document.paths)) {
      const route = `${item.get ? 'GET' : 'POST'} ${path}`
      const real = []
      for (const init of item.get ? [undefined] : BODIES) {
        const response = await app.fetch(path, init)
        real.push({ status: response.status, misfit: await app.misfit(route, response) })
      }
      answers.set(route, real)
    }
  }, 60_000)

  it('are described as they are answered', () => {
    expect(answers.size).toBeGreaterThan(90)
    expect([...answers.values()].flat().flatMap(({ misfit }) => misfit || [])).toEqual([])
  })

  it('leave nothing open, and need no warning', () => {
    expect(app.stderr).toBe('')
    expect(JSON.stringify(app.document.paths)).not.toMatch(/"\*\/\*"|"default"/)
  })

  it('add no status to a route that it cannot have', () => {
    const statusesOf = (route) => Object.keys(app.operation(route).responses).map(Number)
    const extra = [...answers].flatMap(([route, real]) => {
      // What the error handler makes of the errors of packages, every route has.
      const common = statusesOf(`GET /${route.split('/')[1]}/nothing`)
      const never = statusesOf(route).filter(
        (status) => !common.includes(status) && !real.some((each) => each.status === status),
      )
      return never.length > 0 ? `${route}: ${never}` : []
    })
    expect(extra).toEqual([])
  })
})
