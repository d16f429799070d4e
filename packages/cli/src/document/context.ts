import { createResponder, type JsonSchema } from '@resp-result/core'
import { describeApi } from '@resp-result/openapi'
import type ts from 'typescript'
import type { App, Route } from '../app/route'
import type { MemberTags } from '../types/member-tags'
import type { Sources } from '../types/program'
import { type TypeSchema, typeSchemas } from '../types/type-schema'
import { Components } from './components'
import { gapsIn, type Side } from './converters/notes'
import { fastifySchemas } from './fastify-schema'
import { memberAt } from './member-place'
import { isValidator, type Load, loaderFor, validatorSchemas } from './validators'
import { withoutVolatile } from './volatile'

/** What describing one route needs. */
export interface Context {
  readonly app: App
  readonly sources: Sources
  readonly components: Components
  readonly typeSchema: TypeSchema
  /** Converts a validator, or a schema of a Fastify route. If that fails, it reports why and gives undefined. */
  convert(source: unknown, side: Side, node: ts.Node | undefined): JsonSchema | undefined
  /** A validator's schema with what its converter has noted. Undefined for any other source, and if it has none. */
  noted(source: unknown, side: Side): JsonSchema | undefined
  /** Loads a package of the project. Undefined if it is not installed. */
  readonly load: Load
  readonly route: Route
  warn(node: ts.Node | undefined, text: string): void
}

/** The components of one document, and the function that makes the context of each of its routes. */
export function contextsOf(
  app: App,
  sources: Sources,
  entry: string,
  memberTags: MemberTags,
): { components: Components; contextOf(route: Route, warn: Context['warn']): Context } {
  // This one only names the parts of validators, which no shape has a part in.
  const api = describeApi({ responder: createResponder() })
  const components = new Components(() => api.components.schemas)
  const load = loaderFor(entry)
  const settle = withoutVolatile((text) => sources.files.some((file) => file.text.includes(text)))
  const fromValidator = validatorSchemas(api, load, settle)
  const fromFastify = fastifySchemas(components, settle)
  const sharedNames = app.routes.flatMap(({ sharedSchemas = {} }) => Object.keys(sharedSchemas))
  const typeSchema = typeSchemas(sources, components, memberTags, sharedNames)

  // A schema that several routes share is reported for the first.
  const refused = new Set<unknown>()

  function noted(source: unknown, side: Side): JsonSchema | undefined {
    try {
      return isValidator(source) ? fromValidator(source, side).noted : undefined
    } catch {
      return undefined
    }
  }

  function contextOf(route: Route, warn: Context['warn']): Context {
    const convert: Context['convert'] = (source, side, node) => {
      try {
        if (!isValidator(source)) return fromFastify(source, side, route.sharedSchemas ?? {})
        const converted = fromValidator(source, side)
        for (const { path, text } of gapsIn(converted.noted)) warn(memberAt(sources, node, path), text)
        return converted.schema
      } catch (fault) {
        const cause = (fault instanceof Error ? fault.message : String(fault)).split('\n')[0]
        if (!refused.has(source)) warn(node, `A schema cannot be converted, so it is left open: ${cause}`)
        refused.add(source)
        return undefined
      }
    }
    return { app, sources, components, typeSchema, route, warn, convert, noted, load }
  }
  return { components, contextOf }
}
