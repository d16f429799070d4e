import { OpenAPIRegistry, OpenApiGeneratorV31 } from '@asteasolutions/zod-to-openapi'
import { noContent, type Responder } from '@resp-result/core'
import { errorHandler, extract, notFound, respResult } from '@resp-result/express'
import express, { type Express } from 'express'
import { type Catalogue, NewBook } from './catalogue'
import { DOCS_ROUTES } from './docs-page'
import { openApiPaths } from './openapi-paths'
import { BookId, createdBook, INFO, unlessCached } from './operations'

function openApiDocument(responder: Responder): object {
  const registry = new OpenAPIRegistry()
  for (const path of openApiPaths(responder)) registry.registerPath(path)
  return new OpenApiGeneratorV31(registry.definitions).generateDocument({ openapi: '3.1.0', info: INFO })
}

export function expressApp(books: Catalogue, responder: Responder): Express {
  // Off, so that the three frameworks send the same headers.
  const app = respResult(express().disable('x-powered-by').disable('etag'), { responder })
  app.use(express.json())

  app.post('/books', (req) =>
    extract(req, { body: NewBook })
      .andThen(({ body }) => books.add(body))
      .andThen(createdBook),
  )
  app.get('/books/:id', (req) =>
    extract(req, { params: BookId })
      .andThen(({ params }) => books.find(params.id))
      .andThen((book) => unlessCached(book, req.get('if-none-match'))),
  )
  app.delete('/books/:id', (req) =>
    extract(req, { params: BookId })
      .andThen(({ params }) => books.remove(params.id))
      .andThen(noContent),
  )
  app.get('/books/:id/price', (req) => extract(req, { params: BookId }).andThen(({ params }) => books.price(params.id)))

  app.get('/openapi.json', (_req, res) => res.json(openApiDocument(responder)))
  for (const [path, handler] of DOCS_ROUTES) app.get(path, handler)
  return app.use(notFound(), errorHandler())
}
