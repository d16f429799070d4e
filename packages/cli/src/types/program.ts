import { dirname } from 'node:path'
import ts from 'typescript'
import type { Place } from '../app/route'
import type { Job } from '../job'

/** The project's sources, as the compiler sees them. */
export interface Sources {
  readonly program: ts.Program
  readonly checker: ts.TypeChecker
  /** The files of the project itself that the entry or a route leads to: no declarations, and no packages. */
  readonly files: readonly ts.SourceFile[]
  /** The outermost node that spans exactly `place`. */
  nodeAt(place: Place): ts.Node | undefined
}

export const placeOf = (node: ts.Node): Place => ({
  file: node.getSourceFile().fileName,
  start: node.getStart(),
  end: node.end,
})

const WITHOUT_TSCONFIG: ts.CompilerOptions = {
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
}

function configOf(project: string): ts.ParsedCommandLine {
  const fail = ({ messageText }: ts.Diagnostic): never => {
    throw new Error(`${project} cannot be read: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`)
  }
  const host = { ...ts.sys, getCurrentDirectory: () => dirname(project), onUnRecoverableConfigFileDiagnostic: fail }
  return ts.getParsedCommandLineOfConfigFile(project, {}, host) as ts.ParsedCommandLine
}

/** Comments are most of the text in the declarations of JavaScript, Node and the frameworks, and none describes a payload. */
function hostFor(options: ts.CompilerOptions): ts.CompilerHost {
  const host = ts.createCompilerHost(options)
  const { getSourceFile } = host
  host.getSourceFile = (file, given, ...rest) => {
    const isPlatform = /\/node_modules\/(typescript|@types|undici-types|fastify|hono)\//.test(file)
    const skips = isPlatform && typeof given === 'object'
    return getSourceFile(file, skips ? { ...given, jsDocParsingMode: ts.JSDocParsingMode.ParseNone } : given, ...rest)
  }
  return host
}

/** `loaded` are the files that the app has really imported, as autoload does without the compiler seeing it. */
export function readSources({ entry, project }: Job, loaded: readonly string[]): Sources {
  const config = project ? configOf(project) : undefined
  // A project's own declarations may add to the framework's types, though no file imports them.
  const declarations = config?.fileNames.filter((file) => /\.d\.[cm]?ts$/.test(file)) ?? []
  // Without strictNullChecks, no member would be optional or null.
  const options = { ...(config?.options ?? WITHOUT_TSCONFIG), strictNullChecks: true, allowJs: true, noEmit: true }
  // Modules load in no fixed order, and the compiler's order of a union's members would follow it.
  const rootNames = [...new Set([entry, ...[...loaded].sort(), ...declarations])]
  const program = ts.createProgram({ rootNames, options, host: hostFor(options) })

  function nodeAt({ file, start, end }: Place): ts.Node | undefined {
    const search = (node: ts.Node): ts.Node | undefined => {
      if (node.pos > start || node.end < end) return undefined
      return !ts.isSourceFile(node) && node.end === end && node.getStart() === start ? node : node.forEachChild(search)
    }
    const source = program.getSourceFile(file)
    return source && search(source)
  }

  const files = program
    .getSourceFiles()
    .filter((file) => !file.isDeclarationFile && !/\/node_modules\//.test(file.fileName))
  return { program, checker: program.getTypeChecker(), files, nodeAt }
}
