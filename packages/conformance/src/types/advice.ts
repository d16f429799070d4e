// A program in which each line is a mistake, and the words that the compiler's message for each must have.

const FORGOTTEN = [
  ['{ id: 1 }', 'ok(…) for a value'],
  ['HttpError.NotFound()', 'return err(…)'],
  ['new Error()', 'err(…) with an error from defineErrors'],
]

const WRONG_ERRORS = [
  ['err(new Error())', 'an error from defineErrors'],
  ["err('text')", 'an error from defineErrors'],
  ['err(HttpError.NotFound)', 'err(HttpError.NotFound())'],
]

const ALL = [...FORGOTTEN, ...WRONG_ERRORS]

// Fastify sends a bare value or error by itself, so there it is a mistake only against the route's Reply.
const PLACES = [
  [(fn) => `express().get('/users/:id', forExpress.handle(${fn}))`, ALL],
  [(fn) => `express().use(forExpress.guard(${fn}))`, ALL],
  [(fn) => `Fastify().get('/users/:id', forFastify.handle(${fn}))`, WRONG_ERRORS],
  [(fn) => `Fastify().get<{ Reply: string }>('/users/:id', forFastify.handle(${fn}))`, ALL],
  [(fn) => `Fastify().addHook('onRequest', forFastify.guard(${fn}))`, ALL],
  [(fn) => `Fastify().get('/', { preHandler: forFastify.guard(${fn}) }, () => 1)`, ALL],
  [(fn) => `new Hono().get('/users/:id', forHono.handle(${fn}))`, ALL],
  [(fn) => `new Hono().use(forHono.guard(${fn}))`, ALL],
  [(fn) => `forFetch.handle(${fn})`, ALL],
]

const FORMS = [
  (value) => `() => ${value}`,
  (value) => `async (request) => ${value}`,
  (value) => `async (request) => { if (request) return ok('a'); return ${value} }`,
]

// A message quotes the type that was inferred for the handler, which must have gained no error and no unknown payload.
const INFERRED = ['forExpress', 'forFastify'].flatMap((adapter) =>
  [
    ['okAsync(1)', 'ResultAsync<number, never>'],
    ['Promise.resolve(1).then((n) => ok(n))', 'Ok<number, never>'],
  ].map(([value, says]) => ({ line: `${adapter}.guard(() => (Math.random() ? ${value} : 1))`, says })),
)

export const MISTAKES = [
  ...PLACES.flatMap(([place, mistakes]) =>
    mistakes.flatMap(([value, says]) => FORMS.map((form) => ({ line: place(form(`(${value})`)), says }))),
  ),
  ...INFERRED,
]

export const PROGRAM = `
import { err, HttpError, ok, okAsync } from '@resp-result/core'
import * as forExpress from '@resp-result/express'
import * as forFastify from '@resp-result/fastify'
import * as forFetch from '@resp-result/fetch'
import * as forHono from '@resp-result/hono'
import express from 'express'
import Fastify from 'fastify'
import { Hono } from 'hono'
${MISTAKES.map(({ line }) => line).join('\n')}
`
