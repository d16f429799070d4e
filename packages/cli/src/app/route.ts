import type { Responder } from '@resp-result/core'

/** An expression in a source file of the project. The offsets are those of TypeScript's `getStart()` and `end`. */
export interface Place {
  /** An absolute path. */
  readonly file: string
  readonly start: number
  readonly end: number
}

/** Something that the command could not know, or that `check` has found. */
export interface Report {
  readonly place: Place | undefined
  /** A route such as `GET /users/{id}`, or the name of a function or an error. */
  readonly subject: string
  /** What is the matter, and the fix. */
  readonly text: string
}

/** One of several checks, of which a request must pass any. */
export interface Option {
  /** The same for all of them. */
  readonly among: object
  readonly index: number
}

/** One function that a request for a route goes through. */
export interface Link {
  /** The app's own function, with the library's wrappers taken off. */
  readonly fn: (...args: never[]) => unknown
  /** `handler` for the last function of a route, and `middleware` for all before it, hooks included. */
  readonly role: 'handler' | 'middleware'
  /**
   * What becomes of a Result that it returns. With `answer`, an Ok and an Err are both sent. With `refusal`, an Err is
   * sent and an Ok goes on. With `nothing`, the framework ignores it or sends it as plain data.
   */
  readonly result: 'answer' | 'refusal' | 'nothing'
  /** True if it was added by `use`, `addHook`, `param` or `all('*')`, and false if it was given with the route. */
  readonly isShared: boolean
  /** Set for one of the checks of @fastify/auth, of which a request need not pass all. */
  readonly isChoice?: boolean
  /** The alternatives that it is a part of, the outermost first. */
  readonly options?: readonly Option[]
  /** On Hono, who gets what it throws. A mounted app's error handler is not there for the middleware of the app around it. */
  readonly catchers?: Pick<Route, 'errorHandlers' | 'errorResponder'>
  /** The responder that answers for it. */
  readonly responder: Responder
  /** Where the function was seen as a value, the first place first. Empty for one that no source of the project made. */
  readonly places: readonly Place[]
  /** The call that added it, such as `app.use(…)` or `app.get(…)`. Undefined if a package did that by itself. */
  readonly site?: Place | undefined
  /** How many of the route's `mountedBy` lie around that call. */
  readonly depth?: number
  /** On Fastify, the `register` calls of the plugins that added this hook. */
  readonly plugins?: readonly Place[]
  /** Set for middleware that gets only some of the route's requests, as one at `/users/me` does of `/users/{id}`. */
  readonly isPartial?: boolean
}

/** A parameter in a route's path. */
export interface Parameter {
  /** As it stands in `Route.path`. */
  readonly name: string
  /** The name by which the route's own code reads it. Empty if it cannot, as when a later one has the same name. */
  readonly ownName: string
  /** What the router asks of it for this route. */
  readonly pattern?: string
}

/** A route of the running app. One that takes several methods or paths is listed once for each. */
export interface Route {
  readonly framework: 'express' | 'fastify' | 'hono'
  /** In lower case. */
  readonly method: string
  /** As OpenAPI writes it, with its prefixes: `/v1/users/{id}`. Paths that differ only in names share one spelling. */
  readonly path: string
  /** The same, with the names that this route gave its parameters. */
  readonly ownPath: string
  readonly parameters: readonly Parameter[]
  /** The middleware before it, and its own functions. Those of an earlier route are not among them: see `shadowedBy`. */
  readonly chain: readonly Link[]
  /**
   * The earlier routes that get every request of this one first, in order. It answers only what they all pass on, and
   * one that always does, as in `app.all('/users/:id', loadUser)`, is in effect its middleware. Empty on Fastify.
   */
  readonly shadowedBy: readonly Route[]
  /** The calls that mount the routers, apps or plugins that it lies in, the outermost first. */
  readonly mountedBy?: readonly Place[] | undefined
  /** Whether the app has told @fastify/swagger or @hono/zod-openapi to leave it out. */
  readonly isHidden?: boolean | undefined
  /** The error handlers that get what the route throws before the library's or the framework's does, in order. */
  readonly errorHandlers: readonly Link[]
  /** The responder of the library's error handler, which answers what `errorHandlers` pass on; undefined without one. */
  readonly errorResponder: Responder | undefined
  /** On Fastify, the `preSerialization` and `onSend` hooks of the app and its packages. Empty elsewhere. */
  readonly afterHooks: readonly Link[]
  /** On Fastify, the calls that have added the hooks which run after the handler. */
  readonly laterHooks?: readonly Place[]
  /** The prototype that has the app's own methods of a request. Hono has none. */
  readonly request?: object
  /** The same for a response. */
  readonly response?: object
  /** On Fastify, what a request needs besides its path to get here, such as a `version` or a `host`. */
  readonly constraints?: Readonly<Record<string, unknown>>
  /** On Fastify, the app's own parsers of a body, serializers of an answer and formatters of a schema's refusal. */
  readonly custom?: Readonly<Record<'parsers' | 'serializers' | 'formatters', readonly Link[]>>
  /** On Fastify, whether it has a `handlerTimeout`. */
  readonly timesOut?: boolean
  /** What @hono/zod-openapi calls after a validator, unless the route has a hook of its own. */
  readonly defaultHook?: unknown
  /** On Fastify, whether the plugin is registered, so that `reply.send` takes a Result. */
  readonly hasPlugin?: boolean
  /** On Fastify, the route's `schema` as it was given. */
  readonly schema?: Readonly<Record<string, unknown>>
  /** On Fastify, the shared schemas that its `$ref`s may name, by `$id`. */
  readonly sharedSchemas?: Readonly<Record<string, unknown>>
  /** Whether the framework or a body parser reads the body before the handler, and so may refuse it. */
  readonly parsesBody: boolean
}

/** A document that a package has made of what the app has told it. */
export interface Declaration {
  readonly by: '@fastify/swagger' | '@hono/zod-openapi'
  /** As JSON: Swagger 2, or OpenAPI 3. */
  readonly document: Record<string, unknown>
  /** Set if the document is made of Fastify's route schemas: the paths that were written by hand beside those. */
  readonly writtenPaths?: readonly string[]
}

/** What importing an app has shown. */
export interface App {
  /** In the order in which they were added. Several may have one method and path. */
  readonly routes: readonly Route[]
  /** The global responder, or the default one. */
  readonly responder: Responder
  /** What the app has told @fastify/swagger or @hono/zod-openapi, by name, as OpenAPI 3 writes it. */
  readonly securitySchemes?: Readonly<Record<string, object>>
  /** Has those packages make their documents, which takes time. It reports one that fails. */
  declarations?(reports: Report[]): Declaration[]
  /** The paths at which middleware stands with no route below it, such as `/graphql`. A parameter is `{}`. */
  readonly endpoints?: readonly string[]
  /** What could not be read of the route table, such as a path that is a regular expression. */
  readonly reports: readonly Report[]
}
