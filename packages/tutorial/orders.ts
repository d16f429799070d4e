import type { Transaction } from '@electric-sql/pglite'
import { created, err, rollbackOnErr, safeTry } from '@resp-result/core'
import { extract, handle } from '@resp-result/express'
import { Router } from 'express'
import { db } from './db.js'
import { ShopError } from './products.js'
import { Basket } from './quotes.js'
import { signedIn } from './sign-in.js'

async function writeOrder(tx: Transaction, customer: string, items: string[]) {
  for (const id of items) {
    const taken = await tx.query('update products set stock = stock - 1 where id = $1 and stock > 0', [id])
    if (!taken.affectedRows) return err(ShopError.SoldOut())
    await tx.query('insert into orders values ($1, $2)', [customer, id])
  }
  return created({ customer, items })
}

export const placeOrder = (customer: string, items: string[]) =>
  rollbackOnErr((commitIfOk) => db.transaction((tx) => commitIfOk(writeOrder(tx, customer, items))))

export const orders = Router().post(
  '/orders',
  handle((req) =>
    safeTry(async function* () {
      const customer = yield* await signedIn(req)
      const { body } = yield* extract(req, { body: Basket })
      return placeOrder(customer, body.items)
    }),
  ),
)
