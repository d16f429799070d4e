import { err, HttpError, ok, okAsync, type RespResultAsync } from '@resp-result/core'
import { extract, handle } from '@resp-result/fetch'
import { expectTypeOf, it } from 'vitest'
import { z } from 'zod'

type Answer = Response | Promise<Response>

declare const users: {
  find(id: string): RespResultAsync<{ id: string }>
  create(user: { name: string }): RespResultAsync<{ id: string }>
}
declare const request: Request
const NewUser = z.object({ name: z.string() })

const GET = handle(async (_request, { params }) => users.find((await params).id))
const POST = handle((request) => extract(request, { body: NewUser }).andThen(({ body }) => users.create(body)))

it('lets a test pass only the arguments that the handler takes', () => {
  expectTypeOf(POST(request)).toEqualTypeOf<Answer>()
  POST(request, { params: Promise.resolve({ id: '1' }) })
  handle(() => ok(1))(request)
  handle((request: Request) => ok(request.url))(request)
  GET(request, { params: Promise.resolve({ id: '1' }) })
  // @ts-expect-error: it reads its parameters
  GET(request)
})

it('fits a route file of Next.js, whatever its parameters', () => {
  type Route<Params> = (request: Request & { nextUrl: URL }, context: { params: Promise<Params> }) => Answer
  const _one: Route<{ id: string }>[] = [GET, POST]
  const _catchAll: Route<{ path?: string[] }>[] = [GET, POST]
  expectTypeOf<Parameters<typeof POST>[0]>().toEqualTypeOf<Request>()
  expectTypeOf<Parameters<typeof GET>[1]>().toExtend<{ params: Promise<object> }>()
})

it('keeps annotated arguments', () => {
  handle(async (request: Request & { nextUrl: URL }, { params }) => users.find(request.nextUrl + (await params).id))
  const route = handle((_request: Request, context: { params: Promise<{ id: string }> }) => okAsync(context))
  expectTypeOf(route).parameters.toEqualTypeOf<[Request, { params: Promise<{ id: string }> }]>()
})

it("takes the arguments from the host's own type", () => {
  type RequestEvent = { request: Request; params: { id: string }; locals: { user: number } }
  const _event: (event: RequestEvent) => Answer = handle((event) => {
    expectTypeOf(event).toEqualTypeOf<RequestEvent>()
    return extract(event, { body: NewUser })
  })
  const _none: (event: RequestEvent) => Answer = handle(() => ok(1))
  const _worker = {
    fetch: handle((_request, env, ctx) => {
      expectTypeOf(env).toEqualTypeOf<{ KEY: string }>()
      expectTypeOf(ctx).toEqualTypeOf<{ waitUntil(): void }>()
      return env.KEY ? new Response() : err(HttpError.Gone())
    }),
  } satisfies { fetch?: (request: Request, env: { KEY: string }, ctx: { waitUntil(): void }) => Answer }

  type Server = { port: number }
  const serve = (options: { fetch(this: Server, request: Request, server: Server): Answer }) => options
  serve({ fetch: handle((request) => ok(request.url)) })
  serve({
    fetch: handle((_request, server) => {
      expectTypeOf(server).toEqualTypeOf<Server>()
      return ok(server.port)
    }),
  })
})

it('lets only a proxy of Next.js return nothing', () => {
  type Proxy = (request: Request, event: { sourcePage: string }) => Response | undefined | Promise<Response | undefined>
  const _proxy: Proxy = handle((request, _event) => (request.headers.has('cookie') ? undefined : err(HttpError.Gone())))
  type Event = { sourcePage: string }
  const passing = handle(async (_request: Request, _event: Event) => {})
  expectTypeOf(passing(request, { sourcePage: '' })).toEqualTypeOf<ReturnType<Proxy>>()
  expectTypeOf(handle((_request: Request, _event: Event) => ok(1))(request, { sourcePage: '' })).toEqualTypeOf<Answer>()
  // @ts-expect-error: a route
  handle((request, _context) => (request.headers.has('cookie') ? undefined : err(HttpError.Gone())))
  // biome-ignore lint/suspicious/noExplicitAny: it must not pass for a proxy's event
  type Anything = any
  // @ts-expect-error: nothing says that it is a proxy
  handle((_request: Request, _context: Anything) => undefined)
})

it("lets React Router's middleware return nothing, but not its loader", () => {
  type Args = { request: Request; params: object; context: object }
  type Middleware = (args: Args, next: () => Promise<Response>) => Response | undefined | Promise<Response | undefined>
  const _guard: Middleware = handle(({ request }, _next) => (request.bodyUsed ? err(HttpError.Gone()) : undefined))
  // @ts-expect-error: a loader
  handle((_args: Args) => undefined)
})

it('can be called from a wrapper that is generic in the arguments', () => {
  const _wrap = <Args extends unknown[]>(fn: (...args: Args) => RespResultAsync<number>): ((...args: Args) => Answer) =>
    handle(fn)
  const _payload = <T>(fn: () => RespResultAsync<T>): ((request: Request) => Answer) => handle(fn)
  const _call = <Context>(
    fn: (request: Request, context: Context) => RespResultAsync<number>,
    context: Context,
  ): Answer => handle(fn)(request, context)
})

it('refuses wrong returns and options', () => {
  // @ts-expect-error: not a Result
  handle(() => ({ id: 1 }))
  // @ts-expect-error: not a RespError
  handle(async (_request) => err(new Error()))
  // @ts-expect-error: misspelt
  handle(() => ok(), { rethrows: () => true })
})
