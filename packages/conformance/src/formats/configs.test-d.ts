import { decode } from '@resp-result/client'
import { createResponder, err, HttpError, ok } from '@resp-result/core'
import { handle } from '@resp-result/hono'
import { Hono } from 'hono'
import { hc } from 'hono/client'
import { expectTypeOf } from 'vitest'
import { CONFIGS } from './configs'

type User = { id: string; name: string }
declare const found: User | undefined
const find = () => (found ? ok(found) : err(HttpError.NotFound()))

const signed = CONFIGS['Cloudflare v4']
const unsigned = CONFIGS['JSON:API']
const bare = CONFIGS.FastAPI

const app = new Hono()
  .get('/signed', handle(find, { responder: createResponder(signed) }))
  .get('/unsigned', handle(find, { responder: createResponder(unsigned) }))
  .get('/bare', handle(find, { responder: createResponder(bare) }))
const api = hc<typeof app>('/')

expectTypeOf((await decode(api.signed.$get(), { shape: signed.shape }))._unsafeUnwrap()).toEqualTypeOf<User>()
expectTypeOf((await decode(api.unsigned.$get(), { shape: unsigned.shape }))._unsafeUnwrap()).toEqualTypeOf<User>()
expectTypeOf((await decode(api.bare.$get(), { shape: bare.shape }))._unsafeUnwrap()).toEqualTypeOf<User>()
