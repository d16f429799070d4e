import { createResponder, HttpError } from '@resp-result/core'
import { Hono } from 'hono'
import { describeRoute, generateSpecs } from 'hono-openapi'
import { expect, it } from 'vitest'
import { z } from 'zod'
import { describeApi } from './index'

it("passes through hono-openapi's describeRoute, on Hono 4", async () => {
  const answers = () =>
    describeApi({ responder: createResponder() }).responses({
      payload: z.object({ id: z.number() }),
      errors: [HttpError.Gone],
    })
  const { paths } = await generateSpecs(
    new Hono().get('/', describeRoute({ responses: answers() }), (c) => c.body(null)),
  )
  expect(paths['/'].get.responses).toEqual(answers())
})
