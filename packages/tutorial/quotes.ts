import { ok, safeTry } from '@resp-result/core'
import { extract, handle } from '@resp-result/express'
import { Router } from 'express'
import { z } from 'zod'
import { findProduct } from './products.js'

export const Basket = z.object({ items: z.array(z.string()).min(1) })

export const quotes = Router().post(
  '/quotes',
  handle((req) =>
    safeTry(async function* () {
      const { body } = yield* extract(req, { body: Basket })
      let total = 0
      for (const id of body.items) {
        const product = yield* await findProduct(id)
        total += product.price
      }
      return ok({ total })
    }),
  ),
)
