import { ok, safeTry } from '@resp-result/core'
import { extract, handle } from '@resp-result/express'
import { Router } from 'express'
import { z } from 'zod'
import { db } from './db.js'
import { findProduct } from './products.js'
import { signedIn } from './sign-in.js'

const Upload = z.object({ file: z.file().mime('text/plain') })

export const manuals = Router().post(
  '/products/:id/manual',
  handle((req) =>
    safeTry(async function* () {
      yield* await signedIn(req)
      const { id } = yield* await findProduct(req.params.id)
      const { body } = yield* extract(req, { body: Upload }, { limit: 1_000_000 })
      await db.query('update products set manual = $1 where id = $2', [await body.file.text(), id])
      return ok({ bytes: body.file.size })
    }),
  ),
)
