import { serve } from '@hono/node-server'
import { allowed, fine, responder, signedIn } from '@lib/shared'
import { errorHandler, guard, handle } from '@resp-result/hono'

const { Hono }: typeof import('hono') = await import(process.env.FRAMEWORK as string)

const users = new Hono()
users.on(['GET', 'DELETE'], '/:id{\\d+}', guard(allowed), handle(fine, { responder }))
users.onError(errorHandler({ responder }))

const app = new Hono()
app.use((...[, next]) => next())
app.get('/admin/early', handle(fine))
app.use('/admin/*', guard(signedIn))
app.basePath('/admin').route('/users', users)
app.get('/administrator', handle(fine))
app.get('/posts/:page?', handle(fine))
app.get('/files/*', handle(fine))
app.onError(errorHandler())
serve({ fetch: app.fetch, port: 0 })
