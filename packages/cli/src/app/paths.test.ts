import { expect, it } from 'vitest'
import { templatesOf } from './paths'

it.each([
  ['express4', '/a/:b?/c', ['/a/c', '/a/{b}/c']],
  ['express4', '/:file.:ext?', ['/{file}', '/{file}.{ext}']],
  ['express4', '/:from-:to(\\d+)', ['/{from}-{to}']],
  ['express4', '/ab?c', undefined],
  ['express5', '/a{/:b{.:"c d"}}', ['/a', '/a/{b}', '/a/{b}.{c d}']],
  ['express5', '/a\\:b/*rest', ['/a:b/{rest}']],
  ['fastify', '/a::b/:x-:y', ['/a:b/{x}-{y}']],
  ['fastify', '/:id/:id', ['/{id}/{id2}']],
  ['hono', '/a:b/:year{\\d{4}}/:post-id?', ['/a:b/{year}', '/a:b/{year}/{post-id}']],
])('%s reads %s as %j', (syntax, path, expected) => {
  expect(templatesOf(path, syntax)?.map(({ path }) => path)).toEqual(expected)
})
