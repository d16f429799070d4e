// Compiled by itself, because Register changes every file of a program.
import { jsend, setConfig } from '@resp-result/core'
import { handle } from '@resp-result/hono'
import { Hono } from 'hono'
import { hc } from 'hono/client'
import { expectTypeOf } from 'vitest'
import { type BodyOf, find, type UserJson } from '../fixtures'

const responder = setConfig({ shape: jsend() })

declare module '@resp-result/core' {
  interface Register {
    responder: typeof responder
  }
}

const app = new Hono().get(
  '/',
  handle(() => find('1')),
)
const call = hc<typeof app>('').index.$get()

expectTypeOf<BodyOf<typeof call, 200>>().toEqualTypeOf<{ status: 'success'; data: UserJson }>()
