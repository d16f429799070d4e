import type { Dialect } from './dialects'
import { Draft } from './draft'
import { BRANCHES, STATUSES } from './forms/branches'
import { ending } from './forms/chains'
import { EXPRESSIONS, FUNCTIONS, WRAPPERS } from './forms/handlers'
import { NO_INPUT, type Reading, reading, type Sent } from './forms/inputs'
import { middleware } from './forms/middleware'
import { payload } from './forms/payloads'
import { randomFrom } from './random'

export interface Route extends Pick<Draft, 'id' | 'forms' | 'mayWarn' | 'tolerated'> {
  method: string
  /** As the document has it. */
  path: string
  source: string
  accepted: Sent[]
  refused: Sent[]
}

function indented(source: string): string {
  let depth = 0
  const lines = source.split('\n').map((text) => {
    const line = text.trim()
    if (line.startsWith('}')) depth--
    const shown = '  '.repeat(depth) + line
    if (line.endsWith('{')) depth++
    return shown
  })
  return lines.join('\n')
}

function handlerOf(draft: Draft, input: Reading, sometimes: (odds: number) => boolean): string {
  if (!input.statements && draft.random.chance(0.15)) return draft.use(EXPRESSIONS)
  draft.dataOnly = sometimes(0.15)
  const statements = [
    input.statements,
    !draft.dataOnly && sometimes(0.4) && draft.use(BRANCHES),
    sometimes(0.4) && draft.use(STATUSES),
    sometimes(0.6) && draft.use(BRANCHES),
    ending(draft, payload(draft)),
  ]
  const handler = draft.use(FUNCTIONS, statements.filter(Boolean).join('\n'))
  if (!draft.dataOnly) return handler
  draft.forms.push('stamped')
  return `stamped(${handler})`
}

/** Express and Fastify also take a handler as it is. `respond` takes nothing but a Result. */
function adapted(draft: Draft, handler: string): string {
  const { name, typed, params, res } = draft.dialect
  if (draft.mayWarn || draft.answersItself || draft.random.chance(0.85))
    return name === 'hono' || draft.random.chance(0.4) ? `handle(${handler})` : handler
  draft.forms.push('respond')
  const run = draft.declare('run', (constant) => `const ${constant} = ${handler}`)
  return `async (${typed}) => respond(${res}, await ${run}(${params}))`
}

/** Some routes have few forms, which shows the cause of a failure, and some have many, which shows how they combine. */
export function generateRoute(dialect: Dialect, seed: number, id: number): Route {
  const random = randomFrom(`${dialect.name} ${seed} ${id}`)
  const draft = new Draft(id, dialect, random)
  const density = random.pick([0.3, 0.7, 1.2])
  const sometimes = (odds: number): boolean => random.chance(odds * density)

  const input = sometimes(0.7) ? reading(draft) : NO_INPUT
  let handler = handlerOf(draft, input, sometimes)
  for (const odds of [0.4, 0.2]) {
    // Under `authed`, Express's catchAsync would be given the user in place of `next`.
    const takesNext = dialect.name === 'express' && handler.startsWith('catchAsync')
    if (sometimes(odds) && !takesNext) handler = draft.use(WRAPPERS, handler)
  }
  handler = input.wrap?.(handler) ?? handler
  handler = adapted(draft, handler)
  const before = [sometimes(0.5) && middleware(draft), input.guard, sometimes(0.2) && middleware(draft)].filter(Boolean)

  const [{ body, path }] = input.accepted
  const method = body ? 'post' : 'get'
  // A body may be broken, too large or of another type.
  if (body) for (const status of [400, 413, 415]) draft.tolerated.add(status)
  const base = `/r${id}`
  // Middleware for a prefix does not see the parameters after it.
  const scoped = !path && sometimes(0.3)
  const registration = dialect.register({ method, base, path: path ? '/:id' : '', before, handler, scoped })
  const { forms, mayWarn, tolerated, declarations } = draft
  return {
    id,
    forms,
    mayWarn,
    tolerated,
    method,
    path: path ? `${base}/{id}` : base,
    source: indented([...declarations, registration].join('\n')),
    accepted: input.accepted,
    refused: input.refused ?? [],
  }
}
