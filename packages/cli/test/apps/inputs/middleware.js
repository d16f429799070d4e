import { HttpError, ok } from '@resp-result/core'
import { errorHandler, respResult } from '@resp-result/express'
import { celebrate } from 'celebrate'
import express from 'express4'
import Joi18 from 'joi'
import Joi from 'joi17'
import _ from 'lodash'
import * as yup from 'yup'
import { z } from 'zod'

export const app = respResult(express())
app.use(express.json())

const done = () => ok(1)
const refusal = () => HttpError.BadRequest()
const PARTS = ['params', 'query', 'body']

const pick = (object, keys) =>
  keys.reduce((picked, key) => {
    // biome-ignore lint/suspicious/noPrototypeBuiltins: as apps write it
    if (object && Object.prototype.hasOwnProperty.call(object, key)) picked[key] = object[key]
    return picked
  }, {})

function pickInLoop(object, keys) {
  const picked = {}
  for (const key of keys) if (Object.hasOwn(object, key)) picked[key] = object[key]
  return picked
}

const picking = (take, joi, preferences) => (schemas) => (req, _res, next) => {
  const known = take(schemas, ['params', 'query', 'body'])
  const { value, error } = joi
    .compile(known)
    .prefs(preferences)
    .validate(take(req, Object.keys(known)))
  if (error) return next(refusal())
  Object.assign(req, value)
  return next()
}

const byLodash = (schemas) => (req, _res, next) => {
  const { error } = Joi.object(schemas).validate(_.pick(req, Object.keys(schemas)))
  if (error) return next(refusal())
  next()
}

const inLoop = (schemas) => (req, _res, next) => {
  for (const key of PARTS.filter((name) => name in schemas)) {
    const { error, value } = schemas[key].validate(req[key], { allowUnknown: true, context: { url: req.url } })
    if (error) return next(refusal())
    Object.defineProperty(req, key, { value })
  }
  next()
}

const byEntries = (schema) => (req, _res, next) => {
  const checked = schema.safeParse(Object.fromEntries(PARTS.map((key) => [key, req[key]])))
  if (!checked.success) return next(refusal())
  Object.assign(req, checked.data)
  next()
}

const byYup = (schema) => async (req, _res, next) => {
  try {
    await schema.validate({ body: req.body, query: req.query })
  } catch {
    return next(refusal())
  }
  next()
}

const partsOf = (joi) => ({
  query: joi.object({ page: joi.number().integer().min(1) }),
  body: joi.object({ name: joi.string().min(2).required() }),
})
const strict = { abortEarly: false }
const lenient = { stripUnknown: true }

app.post('/reduce', picking(pick, Joi, strict)(partsOf(Joi)), done)
app.post('/loop', picking(pickInLoop, Joi, strict)(partsOf(Joi)), done)
app.post('/latest', picking(pick, Joi18, strict)(partsOf(Joi18)), done)
app.post('/lodash', byLodash(partsOf(Joi)), done)
app.post('/preferences', picking(pick, Joi18, lenient)(partsOf(Joi18)), done)
app.post('/options', inLoop(partsOf(Joi)), done)
app.post(
  '/zod',
  byEntries(
    z.object({
      query: z.object({ page: z.coerce.number().int().min(1).optional() }),
      body: z.object({ name: z.string().min(2) }),
    }),
  ),
  done,
)
app.post(
  '/yup',
  byYup(
    yup.object({
      query: yup.object({ page: yup.number().integer().min(1) }),
      body: yup.object({ name: yup.string().min(2).required() }),
    }),
  ),
  done,
)
/** @answers 400 */
app.post('/celebrate', celebrate(partsOf(Joi18), { allowUnknown: true }), done)

app.get('/names', (req) =>
  ok(Object.keys(pick(req.query, ['role', 'sort'])).length + Object.keys(_.pick(req.query, 'page')).length),
)

const byHeader = (schemas) => (req, _res, next) => {
  const { error } = Joi.object(schemas).validate(_.pick(req, req.get('x-parts').split(',')))
  next(error && refusal())
}
app.post('/unknown', byHeader(partsOf(Joi)), done)

app.use(errorHandler())
