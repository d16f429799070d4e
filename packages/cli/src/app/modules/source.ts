import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import ts from 'typescript'
import { kept } from '../../kept'

/** How Node runs a file. */
export type Format = 'module' | 'commonjs'

/** A file that is about to be loaded. */
export interface Source {
  readonly file: string
  readonly text: string
  readonly tree: ts.SourceFile
  readonly format: Format
  /** Whether Node can run it as it is. */
  readonly isPlain: boolean
}

const packageTypes = new Map<string, unknown>()
const sources = new Map<string, Source>()

/** Whether Node cannot run a file of this name. */
export const needsCompiler = (file: string): boolean => /\.([cm]?ts|[jt]sx)$/.test(file)

function packageType(folder: string): unknown {
  if (!packageTypes.has(folder)) {
    const manifest = ts.sys.readFile(join(folder, 'package.json'))
    const isTop = dirname(folder) === folder
    packageTypes.set(folder, manifest ? JSON.parse(manifest).type : isTop ? undefined : packageType(dirname(folder)))
  }
  return packageTypes.get(folder)
}

/** The format that the name of a file or its package.json states, if one does. */
export function statedFormat(file: string): Format | undefined {
  if (/\.[cm][jt]s$/.test(file)) return /\.m[jt]s$/.test(file) ? 'module' : 'commonjs'
  const type = packageType(dirname(file))
  return type === 'module' || type === 'commonjs' ? type : undefined
}

/** Whether `test` holds for `node` or for a part of it. */
export const has = (node: ts.Node, test: (node: ts.Node) => boolean): boolean =>
  test(node) || node.forEachChild((child) => has(child, test)) === true

const awaits = (node: ts.Node): boolean =>
  !ts.isFunctionLike(node) &&
  (ts.isAwaitExpression(node) || node.kind === ts.SyntaxKind.AwaitKeyword || node.forEachChild(awaits) === true)

/** After this, each file is read again. */
export function forgetSources(): void {
  sources.clear()
  packageTypes.clear()
}

/** Reads a file once. Throws a SyntaxError, with file and line, if it cannot be parsed. */
export function sourceOf(file: string): Source {
  const known = sources.get(file)
  if (known) return known
  // As the type checker reads it: UTF-16 too, and without a byte-order mark. Node's error tells why there is no text.
  const text = ts.sys.readFile(file) ?? readFileSync(file, 'utf8')
  const options = { languageVersion: ts.ScriptTarget.Latest, jsDocParsingMode: ts.JSDocParsingMode.ParseNone }
  const tree = kept(['source', file], text, () => ts.createSourceFile(file, text, options))
  const [error] = (tree as { parseDiagnostics?: ts.DiagnosticWithLocation[] }).parseDiagnostics ?? []
  const isModule = ts.isExternalModule(tree)
  // Node lets old CommonJS get away with more than the compiler does.
  if (error && (needsCompiler(file) || isModule)) {
    const { line } = tree.getLineAndCharacterOfPosition(error.start)
    throw new SyntaxError(`${file}:${line + 1}: ${ts.flattenDiagnosticMessageText(error.messageText, ' ')}`)
  }
  // In a package of no stated type, a file may have both `import` and `__dirname`, which only CommonJS can give it.
  const format = statedFormat(file) ?? (awaits(tree) ? 'module' : 'commonjs')
  const source = { file, text, tree, format, isPlain: !needsCompiler(file) && (format === 'module' || !isModule) }
  sources.set(file, source)
  return source
}
