import type { JsonSchema } from '@resp-result/core'
import type ts from 'typescript'
import type { App, Route } from '../app/route'
import type { Sources } from '../types/program'
import type { TypeSchema } from '../types/type-schema'
import type { Components } from './components'

/** What describing one route needs. */
export interface Context {
  readonly app: App
  readonly sources: Sources
  readonly components: Components
  readonly typeSchema: TypeSchema
  /** Converts a validator, or a schema of a Fastify route. If that fails, it reports why and gives undefined. */
  convert(source: unknown, side: 'input' | 'output', node: ts.Node | undefined): JsonSchema | undefined
  readonly route: Route
  warn(node: ts.Node | undefined, text: string): void
}
