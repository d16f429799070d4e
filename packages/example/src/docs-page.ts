import { createReadStream } from 'node:fs'
import { createRequire } from 'node:module'
import { ok, RawBody, type RespResult } from '@resp-result/core'

// With validatorUrl null, Swagger UI asks no other host for anything.
const PAGE = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<title>Book catalogue</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="/docs/swagger-ui.css">
<div id="docs"></div>
<script src="/docs/swagger-ui-bundle.js"></script>
<script>SwaggerUIBundle({ url: '/openapi.json', dom_id: '#docs', validatorUrl: null })</script>
</html>`

const asset = (name: string, type: string) => (): RespResult<RawBody, never> =>
  ok(
    RawBody.stream(
      createReadStream(createRequire(import.meta.url).resolve(`swagger-ui-dist/${name}`)),
      `${type}; charset=utf-8`,
    ),
  )

/** Routes for people, which are no part of the API and so stay out of its document. */
export type Pages = readonly (readonly [path: string, handler: () => RespResult<RawBody, never>])[]

// Written by `npm run openapi`. The path holds from src and from dist.
const DOCUMENT = new URL('../openapi.json', import.meta.url)

/** The docs page, its document and its files, by path. They come from an npm package, not from a CDN. */
export const DOCS_PAGES: Pages = [
  ['/openapi.json', () => ok(RawBody.stream(createReadStream(DOCUMENT), 'application/json'))],
  ['/docs', () => ok(RawBody.html(PAGE))],
  ['/docs/swagger-ui.css', asset('swagger-ui.css', 'text/css')],
  ['/docs/swagger-ui-bundle.js', asset('swagger-ui-bundle.js', 'text/javascript')],
]
