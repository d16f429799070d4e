import type { LoadHook } from 'node:module'
import { fileURLToPath } from 'node:url'
import { isHonoBase, isProjectSource, markHonoBase } from './hook'

/** Marks an ES module before tsx compiles it. Node runs this in a thread of its own. */
export const load: LoadHook = async (url, context, next) => {
  const result = await next(url, context)
  if (!url.startsWith('file:') || !result.source) return result
  const file = fileURLToPath(url)
  const text = (): string => Buffer.from(result.source as string).toString()
  if (isHonoBase(file)) return { ...result, source: markHonoBase(text()) }
  if (!isProjectSource(file)) return result
  // A CommonJS project never gets here, and is spared a second copy of the compiler.
  const { markSource } = await import('./mark-source')
  return { ...result, source: markSource(file, text()) }
}
