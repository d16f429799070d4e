import Module, { createRequire } from 'node:module'
import { dirname } from 'node:path'
import { pathToFileURL } from 'node:url'
import ts from 'typescript'
import { readProject } from '../../project'
import { isRecording } from '../../watch/record-inputs'
import { HOOK } from '../marks/hook'
import { ACCESSOR } from '../marks/mark-source'
import { IDLE_MARKS, marksOf } from '../marks/registry'
import { compilerFor } from './compile'
import { type ImportHooks, importHooks } from './import-hooks'
import { hookRequire } from './require-hooks'
import { isNotFound, resolverFor } from './resolve'
import type { Settings } from './settings'
import { type Format, sourceOf } from './source'
import { addWorkerGlobals, foreign } from './stand-in'

interface Watchers {
  /** Gets each Hono app while it is being constructed. */
  hono(app: never): void
  /** Gets the exports of each CommonJS module. */
  required(exports: unknown): void
  /** Is told of an ES module that has run twice, since an old Node required it and also imported it. */
  ranTwice(file: string): void
}

interface Context {
  readonly conditions?: Iterable<string>
  readonly parentURL?: string
  readonly importAttributes?: { readonly type?: string }
}
type Hook = (subject: string, context: Context, next: (subject: string, context: Context) => unknown) => unknown

/** The first release of each line in which `registerHooks` leaves the loading of CommonJS as it is. */
const SOUND_SINCE: Record<string, string> = { 22: '22.22.3', 23: '24', 24: '24.11.1', 25: '25.1.0' }

const { node } = process.versions
const { registerHooks } = Module as { registerHooks?(hooks: { resolve: Hook; load: Hook }): void }
const isSound = node.localeCompare(SOUND_SINCE[Number.parseInt(node, 10)] ?? '0', 'en', { numeric: true }) >= 0

const isRequire = ({ conditions = [] }: Context): boolean => [...conditions].includes('require')

function inThisThread(hooks: ImportHooks): { resolve: Hook; load: Hook } {
  return {
    resolve(specifier, context, next) {
      if (isRequire(context)) return next(specifier, context)
      const { parentURL } = context
      try {
        return hooks.resolve(specifier, parentURL) ?? next(specifier, context)
      } catch (fault) {
        const other = isNotFound(fault) && hooks.resolveOther(specifier, parentURL)
        if (other) return other
        throw fault
      }
    },
    load(url, context, next) {
      // Of what is required, only an ES module is left to this hook.
      const isOwn = !isRequire(context) || /\.[cm]?[jt]sx?$/.test(url)
      return (isOwn && hooks.load(url, context.importAttributes)) || next(url, context)
    },
  }
}

/** If `import` will be served by a thread, starts it and has it compile `files`. Gives the formats that are left to this one. */
export function startLoaderAhead(settings: Settings, files: readonly string[]): Format[] {
  if (registerHooks !== undefined && isSound) return ['commonjs', 'module']
  Module.register('./loader-ahead.js', import.meta.url, { data: { settings, files } })
  return ['commonjs']
}

/** From now on TypeScript can be loaded, and the project's sources are marked in memory. Gives what loads the entry. */
export function installHooks(settings: Settings, { hono, required, ranTwice }: Watchers): () => Promise<object> {
  const { entry } = settings
  const require = createRequire(import.meta.url)
  const formats = new Map<string, Format>()
  function ran(file: string, format: Format): void {
    if ((formats.get(file) ?? format) !== format) ranTwice(file)
    formats.set(file, format)
  }
  Object.defineProperty(globalThis, Symbol.for(HOOK), { value: { marksOf, hono, foreign, require, ran } })
  Object.defineProperty(globalThis, ACCESSOR, { value: () => IDLE_MARKS })
  process.setSourceMapsEnabled(true)

  const hasFile = (name: string): boolean => !!ts.findConfigFile(dirname(entry), ts.sys.fileExists, name)
  if (['wrangler.toml', 'wrangler.json', 'wrangler.jsonc'].some(hasFile)) addWorkerGlobals()

  const project = readProject(entry, settings.project)
  const resolver = resolverFor(project)
  const compile = compilerFor(settings, project)
  const hooksRequiredModules = registerHooks !== undefined && isSound
  if (hooksRequiredModules) registerHooks(inThisThread(importHooks(project, resolver, compile)))
  else Module.register('./loader.js', import.meta.url, { data: { ...settings, records: isRecording() } })
  hookRequire({ settings, resolver, compile, hooksRequiredModules, required })

  return async () =>
    sourceOf(entry).format === 'module' ? import(pathToFileURL(entry).href) : { default: require(entry) }
}
