import { readFileSync } from 'node:fs'
import { currentCall } from './marks/registry'
import type { Link, Place } from './route'

// A plugin runs long after the `register` call that names it, so the calls around a route or a hook are tracked here.

interface Instance {
  addHook(this: Instance, name: never, hook: never): unknown
  register(this: Instance, plugin: unknown, options?: unknown): unknown
  after(callback: () => void): void
}

type HookSite = Pick<Link, 'site' | 'plugins' | 'depth'>

/** Which calls of the project have added the parts of one app. */
export interface Sites {
  /** The `register` calls of the plugins that are loading now, the outermost first. */
  plugins(): Place[]
  ofHook(scope: object, hook: unknown): HookSite | undefined
}

const tagged = new Map<string, boolean>()

/** Only a call with a tag above it needs tracking, and any other app loads exactly as it does without the command. */
function mayHaveTag({ file }: Place): boolean {
  if (!tagged.has(file)) tagged.set(file, /@(tags|security|hidden)\b/.test(readFileSync(file, 'utf8')))
  return tagged.get(file) === true
}

export function watchSites(app: Instance): Sites {
  const loading: Place[] = []
  const hooks = new Map<unknown, (HookSite & { readonly scope: object })[]>()
  const { register, addHook } = app
  app.register = function (...args) {
    const site = currentCall()
    if (!site || !mayHaveTag(site)) return register.apply(this, args)
    // These take their turns in the queue of plugins, and a plugin's own plugins load before the second.
    this.after(() => void loading.push(site))
    const returned = register.apply(this, args)
    this.after(() => void loading.pop())
    return returned
  }
  app.addHook = function (name, hook) {
    hooks.set(hook, [...(hooks.get(hook) ?? []), { scope: this, site: currentCall(), plugins: [...loading] }])
    return addHook.call(this, name, hook)
  }
  return {
    plugins: () => [...loading],
    ofHook(scope, hook) {
      const isAround = (other: object): boolean => other === scope || Object.prototype.isPrototypeOf.call(other, scope)
      const found = hooks.get(hook)?.findLast((added) => isAround(added.scope))
      const plugins = found?.plugins ?? []
      return found && { site: found.site, plugins, depth: plugins.length }
    },
  }
}
