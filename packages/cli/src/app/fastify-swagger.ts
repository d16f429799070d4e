import { describeThrown } from './failure'
import type { Declaration, Place, Report } from './route'

/** One call of `register`. */
export interface Registration {
  readonly scope: object
  readonly plugin: unknown
  readonly options: unknown
  readonly site: Place | undefined
}

interface RouteOptions {
  readonly url: string
  readonly schema?: { readonly hide?: unknown; readonly tags?: readonly string[] }
  readonly config?: { readonly swaggerTransform?: Transform | false }
}

type Transform = (route: object) => Pick<RouteOptions, 'schema'>

interface Options {
  readonly mode?: string
  readonly decorator?: string
  readonly hideUntagged?: boolean
  readonly hiddenTag?: string
  readonly transform?: Transform
  readonly openapi?: { readonly info?: object; readonly paths?: object }
  readonly swagger?: Options['openapi']
}

/** One registration of @fastify/swagger. */
export interface Swagger {
  hides(scope: object, route: RouteOptions): boolean
  declaration(reports: Report[]): Declaration | undefined
}

const BY = '@fastify/swagger'

function schemaAfter(transform: Transform | false | undefined, route: RouteOptions): RouteOptions['schema'] {
  const { schema, url } = route
  try {
    const document = { openapi: '3.1.0', components: { schemas: {} } }
    return transform ? (transform({ schema, url, route, openapiObject: document }).schema ?? schema) : schema
  } catch {
    // If it fails for the plugin too, that is reported with the document.
    return schema
  }
}

function swaggerOf({ scope, site }: Registration, options: Options, make: () => unknown): Swagger {
  const isStatic = options.mode === 'static'
  const given = options.openapi ?? options.swagger
  // The plugin adds the routes to this same object.
  const writtenPaths = Object.keys(given?.paths ?? {})
  return {
    hides(inner, route) {
      if (isStatic || (inner !== scope && !Object.prototype.isPrototypeOf.call(scope, inner))) return false
      const { hide, tags = [] } = schemaAfter(route.config?.swaggerTransform ?? options.transform, route) ?? {}
      return !!hide || tags.includes(options.hiddenTag ?? 'X-HIDDEN') || (!!options.hideUntagged && tags.length === 0)
    },
    declaration(reports) {
      try {
        const document = JSON.parse(JSON.stringify(make()))
        // The plugin would give its own name and version.
        if (!isStatic && !given?.info && document.info?.title === BY) delete document.info
        return { by: BY, document, ...(!isStatic && { writtenPaths }) }
      } catch (thrown) {
        const text = `It fails to make its document (${describeThrown(thrown).split('\n')[0]}), so what only it was told is left out. Mend that`
        reports.push({ place: site, subject: BY, text })
        return undefined
      }
    },
  }
}

/** Those of the registrations that are of @fastify/swagger. The app must be ready. */
export function swaggersAmong(registrations: readonly Registration[]): Swagger[] {
  const found = new Map<unknown, Swagger>()
  for (const registration of registrations) {
    const { scope, plugin, options: given } = registration
    const module = Object(plugin)
    const isNamed = (module.default ?? module)[Symbol.for('plugin-meta')]?.name === BY
    const options: Options = Object(isNamed && typeof given === 'function' ? given(scope) : given)
    // The promise of `import()` does not tell its name.
    const isLikely = plugin instanceof Promise && ['openapi', 'swagger', 'specification'].some((key) => key in options)
    const make = (isNamed || isLikely) && Reflect.get(scope, options.decorator ?? 'swagger')
    if (typeof make === 'function') found.set(make, swaggerOf(registration, options, make))
  }
  return [...found.values()]
}
