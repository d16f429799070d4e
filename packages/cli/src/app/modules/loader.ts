import type { InitializeHook, LoadHook, ResolveHook } from 'node:module'
import { readProject } from '../../project'
import { recordInputs } from '../../watch/record-inputs'
import { compilerFor } from './compile'
import { stopCompilingAhead } from './compile-ahead'
import { type ImportHooks, importHooks } from './import-hooks'
import { isNotFound, resolverFor } from './resolve'
import type { Settings } from './settings'

// The hooks for `import` as `module.register` takes them. Node runs these in a thread of its own.

let hooks: ImportHooks

export const initialize: InitializeHook<Settings & { records: boolean }> = (settings) => {
  stopCompilingAhead()
  if (settings.records) recordInputs()
  const project = readProject(settings.entry, settings.project)
  hooks = importHooks(project, resolverFor(project), compilerFor(settings, project))
}

export const resolve: ResolveHook = async (specifier, context, next) => {
  const { parentURL } = context
  try {
    return hooks.resolve(specifier, parentURL) ?? (await next(specifier, context))
  } catch (fault) {
    return (isNotFound(fault) && hooks.resolveOther(specifier, parentURL)) || Promise.reject(fault)
  }
}

export const load: LoadHook = (url, context, next) => hooks.load(url, context.importAttributes) ?? next(url, context)
