import type { Route } from '../app/route'
import { routeComment } from '../types/comments'
import { readAnswers } from './answers'
import type { Step } from './chain'
import type { Context } from './context'
import { describeInputs } from './inputs'
import type { Responses, ResponseWriter } from './responses'

/** An OpenAPI Operation Object. */
export interface Operation {
  readonly operationId: string
  readonly responses: Responses
}

const capital = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1)

/** `GET /users/{id}` is `getUsersById`. Made of the route alone, it outlasts the renaming of a handler. */
export function operationId({ method, path, schema }: Route): string {
  if (typeof schema?.operationId === 'string') return schema.operationId
  const words = path.replaceAll('{', ' by ').match(/[\p{L}\p{N}]+/gu) ?? ['root']
  return method + words.map(capital).join('')
}

/** Describes one route. */
export function describeOperation(
  context: Context,
  steps: readonly Step[],
  writer: ResponseWriter,
  id: string,
): Operation {
  const handler = steps.at(-1)
  const places = handler?.link.places.map(context.sources.nodeAt) ?? []
  const comment = [handler?.declaration, ...places].map((node) => node && routeComment(node)).find(Boolean)
  const declared = Object.entries(context.route.schema ?? {}).filter(([key]) =>
    ['summary', 'description', 'tags', 'deprecated', 'externalDocs'].includes(key),
  )
  const inputs = describeInputs(context, steps)
  const { parameters, requestBody } = inputs
  return {
    operationId: id,
    ...comment,
    ...Object.fromEntries(declared),
    ...(parameters.length > 0 && { parameters }),
    ...(requestBody && { requestBody }),
    responses: writer.write(context, readAnswers(context, steps, inputs), handler?.node),
  }
}
