import { dirname } from 'node:path'
import ts from 'typescript'
import type { Place } from '../app/route'
import type { Job } from '../job'
import { kept } from '../kept'
import { type Config, checksNull, type Project, readProject } from '../project'

/** The project's sources, as the compiler sees them. */
export interface Sources {
  readonly program: ts.Program
  readonly checker: ts.TypeChecker
  /** The files of the project itself that the entry or a route leads to: no declarations, and no packages. */
  readonly files: readonly ts.SourceFile[]
  /** The tsconfig.json, if by it the app's own compiler lets null into any type. */
  readonly looseConfig: ts.Node | undefined
  /** The outermost node that spans exactly `place`. */
  nodeAt(place: Place): ts.Node | undefined
}

export const placeOf = (node: ts.Node): Place => ({
  file: node.getSourceFile().fileName,
  start: node.getStart(),
  end: node.end,
})

/** What a file says that holds for others, though none imports it. */
const AUGMENTS = /^\s*declare\s+(global|module|namespace)\b/m
const isDeclaration = (file: string): boolean => /\.d\.[cm]?ts$/.test(file)

/** The files that may add to the framework's types. Without a tsconfig.json, they are looked for in the entry's package. */
function ambientFiles(entry: string, { files }: Config): string[] {
  const adds = (file: string): boolean => AUGMENTS.test(ts.sys.readFile(file) ?? '')
  if (files.size > 0) return [...files].filter((file) => isDeclaration(file) || adds(file))
  const manifest = ts.findConfigFile(dirname(entry), ts.sys.fileExists, 'package.json')
  const skipped = ['**/node_modules', 'dist', 'build']
  return manifest
    ? ts.sys.readDirectory(dirname(manifest), ['.ts', '.mts', '.cts'], skipped, ['**/*']).filter(adds)
    : []
}

/**
 * Finds what a file imports by the options of its own tsconfig.json, and notes it in `imports`. An app that a bundler or
 * tsx runs may import what those options cannot find, so the other ways to look come next.
 */
function resolverFor(
  project: Project,
  host: ts.CompilerHost,
  imports: Map<string, string[]>,
): NonNullable<ts.CompilerHost['resolveModuleNameLiterals']> {
  const ways = new Map<Config, { options: ts.CompilerOptions; cache: ts.ModuleResolutionCache }[]>()
  function waysFor(config: Config) {
    const { Bundler, Node10 } = ts.ModuleResolutionKind
    const made =
      ways.get(config) ??
      [{}, { moduleResolution: Bundler }, { moduleResolution: Node10 }].map((other) => {
        const options = { ...config.options, allowJs: true, resolveJsonModule: true, ...other }
        return {
          options,
          cache: ts.createModuleResolutionCache(host.getCurrentDirectory(), host.getCanonicalFileName, options),
        }
      })
    ways.set(config, made)
    return made
  }
  return (literals, file, _, programOptions, source) => {
    const all = literals.map((literal) => {
      const mode = ts.getModeForUsageLocation(source, literal, programOptions)
      let first: ts.ResolvedModuleWithFailedLookupLocations | undefined
      for (const { options, cache } of waysFor(project.configFor(file))) {
        const found = ts.resolveModuleName(
          literal.text,
          file,
          options,
          host,
          cache,
          undefined,
          first ? undefined : mode,
        )
        if (/\.([cm]?ts|tsx|json)$/.test(found.resolvedModule?.extension ?? '')) return found
        if (!first?.resolvedModule) first = found
      }
      return first as ts.ResolvedModuleWithFailedLookupLocations
    })
    const found = all.flatMap(({ resolvedModule }) => resolvedModule?.resolvedFileName ?? [])
    imports.set(source.fileName, [...(imports.get(source.fileName) ?? []), ...found])
    return all
  }
}

/** `look`, asked once for each path. */
function once<T>(look: (path: string) => T): (path: string) => T {
  const known = new Map<string, T>()
  return (path) => (known.has(path) ? known : known.set(path, look(path))).get(path) as T
}

/** Comments are most of the text in the declarations of JavaScript, Node and the frameworks, and none describes a payload. */
function hostFor(options: ts.CompilerOptions): ts.CompilerHost {
  const host = ts.createCompilerHost(options)
  // Each import has the compiler look at the same folders again.
  host.fileExists = once(host.fileExists)
  host.directoryExists &&= once(host.directoryExists)
  host.realpath &&= once(host.realpath)
  const optionsKey = JSON.stringify(options)
  host.getSourceFile = (file, given) => {
    const text = host.readFile(file)
    if (text === undefined) return undefined
    const isPlatform = /\/node_modules\/(typescript|@types|undici-types|fastify|hono)\//.test(file)
    const asked = typeof given === 'object' ? given : { languageVersion: given }
    const parsing = isPlatform ? { ...asked, jsDocParsingMode: ts.JSDocParsingMode.ParseNone } : asked
    // A tree is bound once, and may then serve any program of the same options, as in an editor.
    const key = ['tree', file, asked.impliedNodeFormat, optionsKey]
    return kept(key, text, () => ts.createSourceFile(file, text, parsing))
  }
  return host
}

/** The program of an app, the files that it starts from, and what each file imports. */
export function programOf(
  entry: string,
  project: Project,
  loaded: readonly string[],
): { program: ts.Program; roots: string[]; imports: ReadonlyMap<string, string[]> } {
  const options = {
    types: ['*'],
    ...project.main.options,
    // Without the first, no member would be optional or null. Without the second, `[]` would then stay empty for good.
    strictNullChecks: true,
    noImplicitAny: true,
    allowJs: true,
    resolveJsonModule: true,
    jsx: project.main.options.jsx ?? ts.JsxEmit.Preserve,
    noEmit: true,
  }
  const imports = new Map<string, string[]>()
  // @types are looked for from here upwards, if there is no tsconfig.json.
  const host = Object.assign(hostFor(options), { getCurrentDirectory: () => dirname(entry) })
  host.resolveModuleNameLiterals = resolverFor(project, host, imports)
  // Modules load in no fixed order, and the compiler's order of a union's members would follow it.
  const roots = [entry, ...[...loaded].sort()]
  const rootNames = [...new Set([...roots, ...ambientFiles(entry, project.main)])]
  return { program: ts.createProgram({ rootNames, options, host }), roots, imports }
}

/** `loaded` are the files that the app has really imported, as autoload does without the compiler seeing it. */
export function readSources({ entry, project: path }: Job, loaded: readonly string[]): Sources {
  const project = readProject(entry, path)
  const { program, roots, imports } = programOf(entry, project, loaded)

  function nodeAt({ file, start, end }: Place): ts.Node | undefined {
    const search = (node: ts.Node): ts.Node | undefined => {
      if (node.pos > start || node.end < end) return undefined
      return !ts.isSourceFile(node) && node.end === end && node.getStart() === start ? node : node.forEachChild(search)
    }
    const source = program.getSourceFile(file)
    return source && search(source)
  }

  const reached = new Set(roots.map((root) => program.getSourceFile(root)?.fileName ?? root))
  for (const file of reached) for (const next of imports.get(file) ?? []) reached.add(next)
  const files = program
    .getSourceFiles()
    .filter((file) => reached.has(file.fileName) && !file.isDeclarationFile && !/\/node_modules\//.test(file.fileName))
  const isLoose = path && !checksNull(entry, project.main)
  const looseConfig = isLoose ? ts.createSourceFile(path, '', ts.ScriptTarget.JSON) : undefined
  return { program, checker: program.getTypeChecker(), files, looseConfig, nodeAt }
}
