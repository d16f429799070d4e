// This file is part of the main entry, so it must not import @opentelemetry/api.

/** Where an adapter's render context offers the span that the framework's tracing keeps on the request. */
export const REQUEST_SPAN: unique symbol = /* @__PURE__ */ Symbol.for('resp-result.span')

/** An object that may hold the request's span. */
export type SpanHolder = { readonly [REQUEST_SPAN]?: unknown }

/** Passes the request's span on to the context that `onResponse` gets, where no log or copy of it shows the span. */
export const withSpan = <T>(copy: T, source: object): T =>
  Object.defineProperty(copy, REQUEST_SPAN, { value: (source as SpanHolder)[REQUEST_SPAN] })
