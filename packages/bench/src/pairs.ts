import type { Scenario } from './apps/scenario'
import type { Framework } from './server-process'

/** Two scenarios that give the same answer, and the speed that ours should have beside the other. */
export type Pair = readonly [
  work: string,
  ours: Scenario,
  theirs: Scenario,
  target?: number,
  only?: readonly Framework[],
]

const PAIRS: readonly Pair[] = [
  ['success, `handle`', 'wrapped-async', 'own-async', 0.98],
  ['success, unwrapped', 'unwrapped-async', 'own-async', 0.98, ['express', 'fastify']],
  ['success with a response schema, `handle`', 'wrapped-schema', 'own-schema', 0.98, ['fastify']],
  ['success with a response schema, unwrapped', 'unwrapped-schema', 'own-schema', 0.98, ['fastify']],
  ['success, synchronous `handle`', 'wrapped-sync', 'own-sync', 0.98],
  ['404 in `handle`, against throwing', 'wrapped-404', 'own-404', 1.2],
  ['404 in `handle`, against one written by hand', 'wrapped-404', 'own-404-unthrown', 0.98],
  ['404 unwrapped, against one written by hand', 'unwrapped-404', 'own-404-unthrown', 0.98, ['express', 'fastify']],
  ['a route without a Result', 'adapted-no-result', 'own-sync', 0.99],
  ['the same, behind an async hook', 'adapted-hooked', 'own-hooked', undefined, ['fastify']],
  ['control: the rival against itself', 'own-async', 'own-async'],
]

export const pairsFor = (framework: Framework): Pair[] => PAIRS.filter((pair) => pair[4]?.includes(framework) ?? true)

/** Express and Fastify add a charset to their own JSON replies. It is the one difference that is allowed. */
export async function answerOf(url: string): Promise<unknown> {
  const response = await fetch(url)
  const headers = [...response.headers]
    .filter(([name]) => name !== 'date')
    .map(([name, value]) => [name, value.replace('; charset=utf-8', '')])
  return { status: response.status, headers, body: await response.text() }
}
