import type { Request } from 'express'

// Express has no public way to ask what it would do with a request, so these are the private parts of 4 and 5.
interface Layer {
  readonly name: string
  readonly route?: { readonly methods: Record<string, boolean> }
  readonly handle: Mountable
  /** What the last `match` consumed, in the releases where that gives a boolean. */
  readonly path?: string
  match(path: string): boolean | { readonly path: string } | undefined
}

/** An app, a router or any other middleware. */
interface Mountable {
  readonly stack?: readonly Layer[]
  readonly parent?: Mountable
  readonly lazyrouter?: unknown
  readonly _router?: Mountable
  readonly router?: Mountable
}

// Express 4 throws when `router` is read.
function layersOf(owner: Mountable): readonly Layer[] {
  const { stack } = (owner.lazyrouter ? owner._router : owner.router) ?? owner
  return Array.isArray(stack) ? stack : []
}

/** `mounted` are the apps that the request has entered, outermost first. `app.use` hides an app from its layer. */
function listsMethods(owner: Mountable, path: string, mounted: readonly Mountable[]): boolean {
  return layersOf(owner).some((layer) => {
    const match = layer.match(path)
    if (!match) return false
    if (layer.route) {
      const { methods } = layer.route
      return !methods.options && !methods._all && Object.keys(methods).length > 0
    }
    const consumed = (match === true ? layer.path : match.path) ?? ''
    const rest = path.slice(consumed.length).replace(/^\/?/, '/')
    const inner = layer.name === 'mounted_app' ? mounted.find((app) => app.parent === owner) : layer.handle
    return inner !== undefined && listsMethods(inner, rest, mounted)
  })
}

/** True if Express will answer this OPTIONS request with the path's methods, which it does only if nothing else answers. */
export function expressAnswersOptions(req: Request): boolean {
  const apps: Mountable[] = []
  for (let app = req.app as unknown as Mountable | undefined; app; app = app.parent) apps.unshift(app)
  // An app that is mounted on a router knows no parent. The way to it starts at the server's own app.
  const { server } = req.socket as { server?: { listeners(event: string): Mountable[] } }
  const roots = new Set([...apps.slice(0, 1), ...(server?.listeners('request') ?? [])])
  // Where a mount has consumed the whole path, `req.path` is a slash that the client may not have sent.
  const slashAdded = req.path === '/' && !/^[^?]*\/(\?|$)/.test(req.originalUrl)
  const path = (slashAdded && req.baseUrl) || req.baseUrl + req.path
  return [...roots].some((root) => listsMethods(root, path, apps))
}
