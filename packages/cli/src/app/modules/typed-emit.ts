import ts from 'typescript'
import { kept } from '../../kept'
import type { Config, Project } from '../../project'
import { type Format, has, type Source } from './source'

// Most files can be compiled alone. For a few, the output depends on what an imported name is, and that takes a program.

const importedNames = ({ importClause }: ts.ImportDeclaration): string[] => {
  const bindings = importClause?.namedBindings
  const named = bindings && ts.isNamedImports(bindings) ? bindings.elements.map(({ name }) => name) : []
  return [importClause?.name, ...named].flatMap((name) => name?.text ?? [])
}

/** Whether the file passes on an imported name without saying if it is a type, which an ES module must not export. */
function mayExportType({ statements }: ts.SourceFile): boolean {
  const imported = statements.filter(ts.isImportDeclaration).flatMap(importedNames)
  const passesOn = ({ expression }: ts.ExportAssignment): boolean =>
    ts.isIdentifier(expression) && imported.includes(expression.text)
  if (statements.filter(ts.isExportAssignment).some(passesOn)) return true
  return statements.filter(ts.isExportDeclaration).some(({ isTypeOnly, exportClause, moduleSpecifier }) => {
    const names = !isTypeOnly && exportClause && ts.isNamedExports(exportClause) ? exportClause.elements : []
    return names.some(
      (one) => !one.isTypeOnly && (moduleSpecifier || imported.includes((one.propertyName ?? one.name).text)),
    )
  })
}

const ambientEnums = new Map<Config, ReadonlySet<string>>()

/** Whether the file names a `const enum` of the project's declaration files, which only the compiler can give a value. */
function mayUseAmbientEnum(tree: ts.SourceFile, config: Config): boolean {
  const namesIn = (file: string): string[] => ts.sys.readFile(file)?.match(/(?<=\bconst enum )[\w$]+/g) ?? []
  const names =
    ambientEnums.get(config) ?? new Set([...config.files].filter((file) => file.endsWith('.d.ts')).flatMap(namesIn))
  ambientEnums.set(config, names)
  return names.size > 0 && has(tree, (node) => ts.isIdentifier(node) && names.has(node.text))
}

/** Whether a file cannot be compiled alone. */
export function needsTypes({ file, tree }: Source, config: Config, format: Format): boolean {
  const own = config.options
  if (!/\.[cm]?tsx?$/.test(file)) return false
  if (own.emitDecoratorMetadata && has(tree, ts.isDecorator)) return true
  if (mayUseAmbientEnum(tree, config)) return true
  return format === 'module' && !own.isolatedModules && !own.verbatimModuleSyntax && mayExportType(tree)
}

type Emit = (file: string, options: ts.CompilerOptions, transformers: ts.CustomTransformers) => string

/** Compiles a file as `tsc` would, but from the text that `textOf` gives. */
export function typedEmitter(project: Project, textOf: (file: string) => string): Emit {
  const trees = new Map<string, ts.SourceFile | undefined>()
  const marked = new Set<string>()
  const programs = new Map<Config, Map<string, ts.Program>>()

  function programFor(file: string, config: Config, emitted: ts.CompilerOptions, oldProgram?: ts.Program): ts.Program {
    const { baseUrl, paths, pathsBasePath, rootDirs, customConditions } = config.options
    const options = {
      ...emitted,
      ...{ baseUrl, paths, pathsBasePath, rootDirs, customConditions },
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      lib: ['lib.es2022.d.ts'],
      types: [],
      noCheck: true,
      // Nothing is written.
      suppressOutputPathCheck: true,
    } as ts.CompilerOptions
    // A program costs far more than a file in it, so the files that will probably come next are taken in at once.
    const isLikely = (other: string): boolean => /^\s*(@\w|export\s*\{)/m.test(ts.sys.readFile(other) ?? '')
    const others =
      oldProgram?.getRootFileNames() ?? [...config.files].filter((one) => /\.d\.ts$/.test(one) || isLikely(one))
    const rootNames = [...new Set([file, ...others])]
    const host = ts.createCompilerHost(options)
    host.getSourceFile = (name) => {
      const isRoot = rootNames.some((root) => root.replaceAll('\\', '/') === name) && !/\.d\.[cm]?ts$/.test(name)
      if (!trees.has(name) || (isRoot && !marked.has(name))) trees.set(name, parse(name, isRoot))
      return trees.get(name)
    }
    return ts.createProgram({ rootNames, options, host })
  }

  function parse(name: string, isRoot: boolean): ts.SourceFile | undefined {
    let text = ts.sys.readFile(name)
    try {
      if (isRoot) text = textOf(name)
    } catch {
      // A syntax error is told when the app imports the file, which it may never do.
    }
    if (isRoot) marked.add(name)
    const options = { languageVersion: ts.ScriptTarget.Latest, jsDocParsingMode: ts.JSDocParsingMode.ParseNone }
    if (text === undefined) return undefined
    const create = (): ts.SourceFile => ts.createSourceFile(name, text, options)
    // Compiling leaves notes on a tree, but declarations are never compiled.
    return /\.d\.[cm]?ts$/.test(name) ? kept(['declarations', name], text, create) : create()
  }

  return (file, options, transformers) => {
    const config = project.configFor(file)
    const known = programs.get(config) ?? new Map<string, ts.Program>()
    const key = JSON.stringify(options)
    const old = known.get(key)
    const program = old?.getRootFileNames().includes(file) ? old : programFor(file, config, options, old)
    programs.set(config, known.set(key, program))
    let code = ''
    const keep = (_: string, text: string): void => {
      code = text
    }
    program.emit(program.getSourceFile(file), keep, undefined, false, transformers)
    return code
  }
}
