import { describeThrown } from './failure'
import { inspect } from './inspect'
import type { Fn } from './links'
import type { Declaration, Report } from './route'

/** A Hono app, with what `OpenAPIHono` adds. */
interface App {
  readonly routes: readonly { readonly handler: Fn }[]
  readonly _basePath?: string
  readonly openAPIRegistry?: { readonly definitions: readonly { readonly route?: Record<string, unknown> }[] }
  getOpenAPI31Document?(config: object): object
}

const BY = '@hono/zod-openapi'
/** Stands for the host of a request, of which a config may make its `servers`. */
const ORIGIN = 'http://request.invalid'

/** By route table, the apps whose registries no outer registry has taken in, since a plain Hono app mounts them. */
const strays = new WeakMap<object, { readonly app: App; readonly prefix: string }[]>()

const joined = (...paths: readonly (string | undefined)[]): string =>
  paths
    .map((path = '') => path.replace(/\/$/, ''))
    .join('')
    .replace(/:([^/{]+)(\{[^/]*\})?/g, '{$1}')

export function noteMounting(outer: App, path: string, inner: App): void {
  const own = inner.openAPIRegistry && !outer.openAPIRegistry ? [{ app: inner, prefix: '' }] : []
  const moved = [...own, ...(strays.get(inner.routes) ?? [])].map(({ app, prefix }) => ({
    app,
    prefix: joined(outer._basePath, path, prefix),
  }))
  if (moved.length > 0) strays.set(outer.routes, [...(strays.get(outer.routes) ?? []), ...moved])
}

/** Whether a call of `on` is that of `openapi` for a route with `hide`, which shows only in that it was not registered. */
export function isAddedAsHidden({ openAPIRegistry }: App, [method, path]: readonly unknown[]): boolean {
  if (!openAPIRegistry || !/@hono[\\/]zod-openapi[\\/]/.test(String(new Error().stack))) return false
  const last = openAPIRegistry.definitions.at(-1)?.route
  return String(last?.method) !== String(method) || joined(String(last?.path)) !== joined(String(path))
}

/** What the app has given to `doc` or `doc31`. The handler that those add is all that holds it. */
function configOf({ routes }: App): object {
  for (const { handler } of routes) {
    if (!/\bthis\.getOpenAPI(31)?Document\(/.test(String(handler))) continue
    const held = inspect(handler).held()
    const config = held.get('configureObject') ?? held.get('configure')
    const req = { url: `${ORIGIN}/`, header: () => undefined }
    return Object(typeof config === 'function' ? config({ req, env: process.env }) : config)
  }
  return {}
}

/** The documents of an app, which may have several instances by `basePath`, and of those mounted in it. */
export function zodOpenApiDeclarations(instances: readonly App[], reports: Report[]): Declaration[] {
  const own = instances.map((app) => ({ app, prefix: '' }))
  return [...(strays.get(instances[0]?.routes ?? []) ?? []), ...own].flatMap(({ app, prefix }): Declaration[] => {
    if (!app.getOpenAPI31Document) return []
    try {
      const made = app.getOpenAPI31Document({ ...configOf(app), openapi: '3.1.0' })
      const document = JSON.parse(JSON.stringify(made).replaceAll(`"${ORIGIN}"`, '"/"').replaceAll(ORIGIN, ''))
      const paths = Object.entries(document.paths ?? {}).map(([path, item]) => [
        prefix && path === '/' ? prefix : prefix + path.replace(/(?<=\/):([^/{]+)(\{[^/]*\})?/g, '{$1}'),
        item,
      ])
      return [{ by: BY, document: { ...document, paths: Object.fromEntries(paths) } }]
    } catch (thrown) {
      const text = `It fails to make its document (${describeThrown(thrown).split('\n')[0]}), so what only it was told is left out. Mend that`
      reports.push({ place: undefined, subject: BY, text })
      return []
    }
  })
}
