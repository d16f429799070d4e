import assert from 'node:assert/strict'
import { test } from 'node:test'
import { placeOrder } from './orders.js'
import { findProduct } from './products.js'

test('a failed order takes nothing', async () => {
  const order = await placeOrder('Ada', ['pen', 'ink'])
  assert.equal(order.isErr() && order.error.tag, 'SoldOut')
  const pen = await findProduct('pen')
  assert.equal(pen.isOk() && pen.value.stock, 5)
})
