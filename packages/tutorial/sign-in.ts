import { err, HttpError, ok } from '@resp-result/core'
import { handle } from '@resp-result/express'
import { type Request, Router } from 'express'
import { db } from './db.js'

/** @security bearer */
export async function signedIn(req: Request) {
  const token = req.get('authorization')?.replace('Bearer ', '')
  const { rows } = await db.query<{ customer: string }>('select customer from sessions where token = $1', [token])
  return rows[0] ? ok(rows[0].customer) : err(HttpError.Unauthorized())
}

export const me = Router().get('/me', handle(signedIn))
