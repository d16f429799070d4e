// Each statement is a mistake that must not compile. A test reads what the compiler says about it.
import { defineErrors, envelope, err, ok } from '@resp-result/core'
import * as forExpress from '@resp-result/express'
import * as forFastify from '@resp-result/fastify'
import * as forHono from '@resp-result/hono'
import Fastify from 'fastify'

defineErrors({ A: { logMessage: '', httpCode: 'Bad Requset' } })
defineErrors({ A: { logMessage: '', status: 404 } })
defineErrors({ A: { logMessage: (id) => `no row ${id}` } })
envelope({ errMsgName: 'message', bodyname: 'data' })
forExpress.handle(() => err(new Error()))
forHono.handle(() => err(new RangeError()))
Fastify().get<{ Reply: { id: number } }>(
  '/',
  forFastify.handle(() => ok({ id: 'a' })),
)
