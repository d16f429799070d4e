import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { serve } from '@hono/node-server'
import Ajv from 'ajv/dist/2020'
import { afterAll, beforeAll, expect } from 'vitest'
import { runCli } from './run'

export const LISTEN = {
  express: (express) => express.listen(0, '127.0.0.1'),
  fastify: (fastify) => fastify.listen({ port: 0, host: '127.0.0.1' }).then(() => fastify.server),
  hono: ({ fetch }) => serve({ fetch, port: 0, hostname: '127.0.0.1', overrideGlobalObjects: false }),
}

/** The warnings that a file's comments ask for, each on the next line that is no comment. */
function dueIn(folder, file) {
  const lines = readFileSync(folder + file, 'utf8').split('\n')
  return lines.flatMap((line, index) => {
    const [, subject, text] = line.match(/\/\/ → (.+?): (.+)/) ?? []
    const at = lines.findIndex((next, number) => number > index && !next.trim().startsWith('//'))
    return subject ? { start: `${file}:${at + 1}: ${subject}: `, text } : []
  })
}

/** Runs the command on an app, and serves that same app for the tests of the present suite. */
export function served(folder: string, file: string, listen) {
  const app = {}
  beforeAll(async () => {
    const { code, stdout, stderr } = await runCli(['openapi', file], folder)
    expect(code, stderr).toBe(0)
    Object.assign(app, { document: JSON.parse(stdout), stderr })
    app.server = await listen((await import(folder + file)).app)
    if (!app.server.listening) await once(app.server, 'listening')
  }, 180_000)
  afterAll(() => app.server?.close())
  app.operation = (route) => app.document.paths[route.split(' ')[1]]?.[route.split(' ')[0].toLowerCase()]
  app.fits = (schema, value) =>
    new Ajv({ strict: false, logger: false }).validate({ ...schema, components: app.document.components }, value)
  app.fetch = (path, init) =>
    fetch(`http://127.0.0.1:${app.server.address().port}${path}`, { redirect: 'manual', ...init })

  /** What the document does not allow of a real answer. */
  app.misfit = async (route, response) => {
    const { responses } = app.operation(route)
    const { content } = responses[response.status] ?? responses.default ?? { content: null }
    const [type] = response.headers.get('content-type')?.split(';') ?? []
    const text = await response.text()
    if (content === null) return `${route}: ${response.status} is not listed`
    if (!content) return text && `${route}: ${response.status} has a body`
    const media = content[type] ?? content['*/*']
    if (!media) return `${route}: ${response.status} is ${type}`
    const body = type?.endsWith('json') ? JSON.parse(text) : text
    return app.fits(media.schema, body) ? '' : `${route}: ${response.status} ${text} does not fit`
  }

  app.expectWarnings = (files) => {
    const due = files.toSorted().flatMap((each) => dueIn(folder, each))
    const lines = app.stderr.trim().split('\n').slice(0, -1)
    expect(lines.map((line) => line.match(/^.+?: .+?: /)[0])).toEqual(due.map(({ start }) => start))
    for (const [index, { text }] of due.entries()) expect(lines[index]).toContain(text)
  }
  return app
}
