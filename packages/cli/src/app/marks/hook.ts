/** The key on `globalThis` of what marked sources call. */
export const HOOK = 'resp-result.cli'

/** The same, as source text. */
export const HOOK_SOURCE = `globalThis[Symbol.for('${HOOK}')]`

/** Whether `file` is a source of the project, and not of a package. */
export const isProjectSource = (file: string): boolean =>
  /\.[cm]?[jt]sx?$/.test(file) && !/[\\/]node_modules[\\/]/.test(file) && !isHonoBase(file)

/** Whether `file` holds the class that every Hono app is made from. */
export const isHonoBase = (file: string): boolean => /[\\/]dist[\\/](cjs[\\/])?hono-base\.c?js$/.test(file)

/** Hono has no hook that tells of a new app, so its constructor is given one. */
export const markHonoBase = (text: string): string =>
  text.replace(/\broutes = \[\]/, `routes = (${HOOK_SOURCE}?.hono(this), [])`)
