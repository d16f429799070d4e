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
  /** The responder that answers for it. */
  readonly responder: Responder
  /** Where the function was seen as a value, the first place first. Empty for one that no source of the project made. */
  readonly places: readonly Place[]
}

/** A route of the running app. One that takes several methods or paths is listed once for each. */
export interface Route {
  readonly framework: 'express' | 'fastify' | 'hono'
  /** In lower case. */
  readonly method: string
  /** As OpenAPI writes it, with its prefixes: `/v1/users/{id}`. */
  readonly path: string
  /** The parameters in the path, each with the pattern that the router asks of it, if any. */
  readonly parameters: readonly { readonly name: string; readonly pattern?: string }[]
  readonly chain: readonly Link[]
  /** The responder of the error handler that answers what the route throws; undefined if that is not the library's. */
  readonly errorResponder: Responder | undefined
  /** On Fastify, the route's `schema` as it was given. */
  readonly schema?: Readonly<Record<string, unknown>>
  /** On Fastify, the shared schemas that its `$ref`s may name, by `$id`. */
  readonly sharedSchemas?: Readonly<Record<string, unknown>>
  /** Whether the framework or a body parser reads the body before the handler, and so may refuse it. */
  readonly parsesBody: boolean
}

/** What importing an app has shown. */
export interface App {
  /** In the order in which they were added. */
  readonly routes: readonly Route[]
  /** The global responder, or the default one. */
  readonly responder: Responder
  /**
   * The live value of the argument at `place`, in a call of `extract` or `respond` that has not run: its schemas or its
   * options. `owner` is the link's function, also where the call is in a helper: a factory makes many functions from one
   * place, and a helper may be given its schemas by its caller. Undefined if the value cannot be had without calling a handler.
   */
  argumentAt(place: Place, owner?: Link['fn']): { readonly value: unknown } | undefined
  /** What could not be read of the route table, such as a path that is a regular expression. */
  readonly reports: readonly Report[]
}
