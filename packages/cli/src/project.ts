import { createRequire } from 'node:module'
import { dirname, join, resolve } from 'node:path'
import ts from 'typescript'
import { Failure } from './app/failure'

/** A tsconfig.json, with what it extends. */
export interface Config {
  /** As the app's own compiler reads them, which may be older than ours. */
  readonly options: ts.CompilerOptions
  readonly files: ReadonlySet<string>
  readonly references: readonly string[]
}

/** The tsconfig.json files of an app. */
export interface Project {
  /** The one for the entry. */
  readonly main: Config
  /** The one that compiles a file: in a workspace, or behind `references`, that is not always `main`. */
  configFor(file: string): Config
}

const { ModuleKind, ScriptTarget } = ts
/** "File not found" and "Cannot read file", of what `extends` names. */
const MISSING_BASE = [5083, 6053]

const WITHOUT_TSCONFIG: Config = {
  options: { target: ScriptTarget.ESNext, module: ModuleKind.Preserve, jsx: ts.JsxEmit.React },
  files: new Set(),
  references: [],
}

/** Whether `module` is `node16` or one of its successors. */
export const followsNode = ({ module = ModuleKind.None }: ts.CompilerOptions): boolean =>
  module >= ModuleKind.Node16 && module <= ModuleKind.NodeNext

/** TypeScript 6 has changed these defaults, and a tsconfig.json that leaves them out was written for the old ones. */
function withOldDefaults(options: ts.CompilerOptions): ts.CompilerOptions {
  const { target, module } = options
  return {
    types: ['*'],
    useDefineForClassFields: target === undefined ? followsNode(options) : target >= ScriptTarget.ES2022,
    // Without it, `import * as express` can be called.
    esModuleInterop: followsNode(options) || module === ModuleKind.Preserve,
    ...options,
    allowSyntheticDefaultImports: true,
  }
}

function readConfig(path: string): Config {
  const fail = ({ messageText }: ts.Diagnostic): never => {
    const cause = ts.flattenDiagnosticMessageText(messageText, ' ')
    throw new Failure(`${path} cannot be read: ${cause} Mend it, or name another with --project`)
  }
  const host = { ...ts.sys, getCurrentDirectory: () => dirname(path), onUnRecoverableConfigFileDiagnostic: fail }
  const parsed = ts.getParsedCommandLineOfConfigFile(path, {}, host) as ts.ParsedCommandLine
  for (const error of parsed.errors) if (MISSING_BASE.includes(error.code)) fail(error)
  return {
    options: withOldDefaults(parsed.options),
    files: new Set(parsed.fileNames.map((file) => resolve(file))),
    references: (parsed.projectReferences ?? []).map(ts.resolveProjectReferencePath).filter(ts.sys.fileExists),
  }
}

/** `path` is the tsconfig.json that was named or is nearest to `entry`. */
export function readProject(entry: string, path: string | undefined): Project {
  const configs = new Map<string, Config>()
  const byFile = new Map<string, Config>()

  function configAt(at: string): Config {
    const config = configs.get(resolve(at)) ?? readConfig(at)
    configs.set(resolve(at), config)
    return config
  }

  /** The config at `at` or among its references that lists `file`. */
  function owner(at: string | undefined, file: string, seen = new Set<string>()): Config | undefined {
    if (!at || seen.has(at)) return undefined
    const config = configAt(at)
    if (config.files.has(file)) return config
    seen.add(at)
    return config.references.map((reference) => owner(reference, file, seen)).find(Boolean)
  }

  function nearestOwner(file: string): Config | undefined {
    if (/[\\/]node_modules[\\/]/.test(file)) return undefined
    const nearest = ts.findConfigFile(dirname(file), ts.sys.fileExists)
    // What --project names stands in for the tsconfig.json beside it.
    if (!nearest || (path && resolve(nearest) === join(dirname(path), 'tsconfig.json'))) return undefined
    return owner(nearest, file)
  }

  const main = owner(path, entry) ?? (path ? configAt(path) : WITHOUT_TSCONFIG)
  return {
    main,
    configFor(given) {
      const file = resolve(given)
      const config = byFile.get(file) ?? (file === entry ? main : (owner(path, file) ?? nearestOwner(file) ?? main))
      byFile.set(file, config)
      return config
    },
  }
}

/** Whether the app's own compiler keeps null out of a type that lacks it. From TypeScript 6 on, it does unless told not to. */
export function checksNull(entry: string, { options: { strict, strictNullChecks = strict } }: Config): boolean {
  try {
    return strictNullChecks ?? Number.parseInt(createRequire(entry)('typescript/package.json').version, 10) >= 6
  } catch {
    return false
  }
}
