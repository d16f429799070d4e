import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import autoload from '@fastify/autoload'
import { allowed, fine, responder, signedIn } from '@lib/shared'
import { guard, respResult } from '@resp-result/fastify'

const Fastify: typeof import('fastify').default = createRequire(import.meta.url)(process.env.FRAMEWORK as string)

export async function build() {
  const app = Fastify()
  await app.register(respResult)
  app.get('/administrator', fine)
  app.get('/posts/:page?', fine)
  app.get('/files/*', fine)
  app.register(
    async (admin) => {
      await admin.register(respResult, { responder })
      admin.route({ method: ['GET', 'DELETE'], url: '/users/:id(^\\d+)', preHandler: [guard(allowed)], handler: fine })
      admin.addHook('onRequest', async () => signedIn())
    },
    { prefix: '/admin' },
  )
  // This release of autoload refuses Fastify 4 by its marks alone.
  app.register((scope, options) => (autoload as (...args: unknown[]) => Promise<void>)(scope, options), {
    dir: fileURLToPath(new URL('./plugins', import.meta.url)),
    routeParams: true,
  })
  return app
}
