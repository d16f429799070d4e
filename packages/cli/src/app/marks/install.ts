import fs from 'node:fs'
import Module, { register } from 'node:module'
import { register as registerCommonJs } from 'tsx/cjs/api'
import { register as registerEsm } from 'tsx/esm/api'
import { HOOK, isHonoBase, isProjectSource, markHonoBase } from './hook'
import { markSource } from './mark-source'
import { marksOf } from './registry'

interface Watchers {
  /** Gets each Hono app while it is being constructed. */
  hono(app: never): void
  /** Gets the exports of each CommonJS module. */
  required(exports: unknown): void
}

interface CommonJsModule {
  readonly exports: unknown
  load(file: string): void
}

/** tsx has no hook for a CommonJS source, so the one read of that file is answered with the marked text. */
function markNextRead(file: string): () => void {
  const { readFileSync } = fs
  const restore = (): void => {
    if (fs.readFileSync === read) fs.readFileSync = readFileSync
  }
  const read = ((path: string, options: never) => {
    const content: unknown = readFileSync(path, options)
    if (path !== file || typeof content !== 'string') return content
    restore()
    return isHonoBase(file) ? markHonoBase(content) : markSource(file, content)
  }) as typeof readFileSync
  fs.readFileSync = read
  return restore
}

/** From now on TypeScript can be imported, and the project's sources are marked in memory as they load. */
export function installMarks({ hono, required }: Watchers): void {
  Object.defineProperty(globalThis, Symbol.for(HOOK), { value: { marksOf, hono } })
  process.setSourceMapsEnabled(true)
  // The hook that is registered first is the nearest to the file.
  register('./loader.js', import.meta.url)
  registerEsm()
  registerCommonJs()

  const prototype = Module.prototype as unknown as CommonJsModule
  const { load } = prototype
  prototype.load = function (file) {
    const restore = isProjectSource(file) || isHonoBase(file) ? markNextRead(file) : undefined
    try {
      load.call(this, file)
    } finally {
      restore?.()
    }
    required(this.exports)
  }
}
