import { ok, rollbackOnErr } from '@resp-result/core'
import { handle } from '@resp-result/hono'
import { Hono } from 'hono'
import { type Drivers, work } from './fixtures'

declare const db: Drivers['db']

export const app = new Hono().post(
  '/orders',
  handle(() =>
    rollbackOnErr((commitIfOk) =>
      db.transaction(async (tx) => {
        await commitIfOk(work(tx))
        return ok('written')
      }),
    ),
  ),
)
