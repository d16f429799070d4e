import { defineErrors, err, ok } from '@resp-result/core'
import { handle } from '@resp-result/express'
import { Router } from 'express'
import { db } from './db.js'

type Product = { id: string; price: number; stock: number; manual: string | null }

export const ShopError = defineErrors({
  NoSuchProduct: { httpCode: 404, logMessage: (id: string) => `no row for ${id}`, respMessage: 'Product not found' },
  SoldOut: { httpCode: 409, logMessage: 'Sold out' },
})

export async function findProduct(id: string) {
  const { rows } = await db.query<Product>('select * from products where id = $1', [id])
  return rows[0] ? ok(rows[0]) : err(ShopError.NoSuchProduct(id))
}

export const products = Router().get(
  '/products/:id',
  handle((req) => findProduct(req.params.id)),
)
