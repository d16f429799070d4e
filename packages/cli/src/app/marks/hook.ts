import { readFileSync } from 'node:fs'
import { join } from 'node:path'

/** The key on `globalThis` of what marked sources call. */
export const HOOK = 'resp-result.cli'

/** The same, as source text. A file may have a `Symbol` of its own. */
export const HOOK_SOURCE = `globalThis[globalThis.Symbol.for('${HOOK}')]`

/** Finds a call that starts a server, in source text. */
export const LISTENS = /\.listen\(|\bserve\(/

const libraries = new Map<string, boolean>()

function isLibrary(folder: string): boolean {
  try {
    return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')).name.startsWith('@resp-result/')
  } catch {
    return false
  }
}

/** In a workspace, or after `npm link`, the library's own builds lie outside node_modules. */
function isLinkedLibrary(file: string): boolean {
  const folder = /^(.*)[\\/]dist[\\/][^\\/]+$/.exec(file)?.[1]
  if (folder && !libraries.has(folder)) libraries.set(folder, isLibrary(folder))
  return !!folder && !!libraries.get(folder)
}

/** Whether `file` is a source of the project, and not of a package. */
export const isProjectSource = (file: string): boolean =>
  /\.[cm]?[jt]sx?$/.test(file) && !/[\\/]node_modules[\\/]/.test(file) && !isHonoBase(file) && !isLinkedLibrary(file)

/** Whether `file` holds the class that every Hono app is made from. */
export const isHonoBase = (file: string): boolean => /[\\/]dist[\\/](cjs[\\/])?hono-base\.c?js$/.test(file)

/** Hono has no hook that tells of a new app, so its constructor is given one. */
export const markHonoBase = (text: string): string =>
  text.replace(/\broutes = \[\]/, `routes = (${HOOK_SOURCE}?.hono(this), [])`)
