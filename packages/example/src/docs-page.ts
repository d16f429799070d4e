import { createReadStream, existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { ok, RawBody, type RespResult } from '@resp-result/core'

const page = (prefix: string) => `<!doctype html><html lang="en"><title>API</title><link rel="icon" href="data:,">
<link rel="stylesheet" href="${prefix}/docs/ui.css"><div id="ui"></div>
<script src="${prefix}/docs/ui.js"></script><script src="${prefix}/docs/start.js"></script>`
// With validatorUrl null, Swagger UI asks no other host for anything.
const start = (prefix: string) =>
  `SwaggerUIBundle({ url: '${prefix}/openapi.json', dom_id: '#ui', validatorUrl: null })`
const NOT_YET = '{"openapi":"3.1.0","info":{"title":"Run resp-result openapi, and reload","version":"0"},"paths":{}}'

const text = (body: string, type: string) => ok(RawBody.bytes(Buffer.from(body), type))
const file = (path: string | URL, type: string) => ok(RawBody.stream(createReadStream(path), type))
const ui = (name: string) => createRequire(import.meta.url).resolve(`swagger-ui-dist/${name}`)

/** The paths of the docs page, with their handlers. `prefix` is what a mount or a proxy puts before them. */
export const docsPage = (document: string | URL, prefix = ''): [string, () => RespResult<RawBody, never>][] => [
  ['/docs', () => ok(RawBody.html(page(prefix)))],
  ['/docs/ui.css', () => file(ui('swagger-ui.css'), 'text/css')],
  ['/docs/ui.js', () => file(ui('swagger-ui-bundle.js'), 'text/javascript')],
  ['/docs/start.js', () => text(start(prefix), 'text/javascript')],
  [
    '/openapi.json',
    () => (existsSync(document) ? file(document, 'application/json') : text(NOT_YET, 'application/json')),
  ],
]
