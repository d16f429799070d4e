import { decode } from '@resp-result/client'
import createClient from 'openapi-fetch'
import type { paths } from './api.js'

const shop = createClient<paths>({ baseUrl: 'http://localhost:3000', headers: { authorization: 'Bearer ada-token' } })

for (const item of ['pen', 'ink']) {
  const order = await decode(shop.POST('/orders', { body: { items: [item] } }))
  if (order.isOk()) console.log(`${order.value.customer} bought: ${item}`)
  else if (order.error.code === 'SoldOut') console.log(`Sold out: ${item}`)
  else console.log(order.error.message)
}
