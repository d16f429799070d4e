import type { LoadHook } from 'node:module'
import { fileURLToPath } from 'node:url'
import { isHonoBase, isProjectSource, markHonoBase } from './hook'
import { markSource } from './mark-source'

/** Marks an ES module before tsx compiles it. Node runs this in a thread of its own. */
export const load: LoadHook = async (url, context, next) => {
  const result = await next(url, context)
  if (!url.startsWith('file:') || !result.source) return result
  const file = fileURLToPath(url)
  const text = (): string => Buffer.from(result.source as string).toString()
  if (isHonoBase(file)) return { ...result, source: markHonoBase(text()) }
  if (!isProjectSource(file)) return result
  return { ...result, source: markSource(file, text()) }
}
