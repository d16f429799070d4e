import { dirname } from 'node:path'
import { pathToFileURL } from 'node:url'
import ts from 'typescript'
import { tell } from '../../command/messages'
import { kept } from '../../kept'
import type { Project } from '../../project'
import { HOOK_SOURCE, isHonoBase, isProjectSource, markHonoBase } from '../marks/hook'
import { markSource } from '../marks/mark-source'
import { IMPORT, META, transformersFor, withLenientNamespaces, withoutOwnExports } from './as-commonjs'
import { foreignGlobalsOf, isForeignAdapter } from './foreign'
import type { Settings } from './settings'
import { type Format, needsCompiler, type Source, sourceOf } from './source'
import { needsTypes, typedEmitter } from './typed-emit'

/** Gives the JavaScript that Node runs in place of a file. */
export type Compile = (file: string, format: Format) => string

const { JsxEmit, ModuleKind } = ts

/** Whether a file must go through `Compile`. Node loads every other by itself. */
export const isHandled = (file: string): boolean =>
  needsCompiler(file) || isProjectSource(file) || isHonoBase(file) || isForeignAdapter(file)

/** What a file is marked to. */
function markedText(source: Source): string {
  const { file, text } = source
  if (isHonoBase(file)) return markHonoBase(text)
  const marked = isProjectSource(file) ? kept(['marked', file], text, () => markSource(file, text)) : text
  return withoutOwnExports(marked, source)
}

/** The app's own options, but for those that say where the output goes and which Node runs it. */
function emitOptions(own: ts.CompilerOptions, format: Format): ts.CompilerOptions {
  const { experimentalDecorators, emitDecoratorMetadata, useDefineForClassFields, verbatimModuleSyntax } = own
  const { jsxFactory, jsxFragmentFactory, jsxImportSource, reactNamespace, strict, strictNullChecks } = own
  const compilesJsx = own.jsx && own.jsx !== JsxEmit.Preserve && own.jsx !== JsxEmit.ReactNative
  return {
    ...{ experimentalDecorators, emitDecoratorMetadata, useDefineForClassFields, verbatimModuleSyntax },
    ...{ jsxFactory, jsxFragmentFactory, jsxImportSource, reactNamespace },
    // `string | null` has the metadata of `Object` with this, and of `String` without.
    strictNullChecks: strictNullChecks ?? strict ?? false,
    jsx: compilesJsx ? own.jsx : jsxImportSource ? JsxEmit.ReactJSX : JsxEmit.React,
    module: format === 'module' ? ModuleKind.ESNext : ModuleKind.CommonJS,
    target: ts.ScriptTarget.ES2022,
    esModuleInterop: true,
    preserveConstEnums: true,
    inlineSourceMap: true,
    newLine: ts.NewLineKind.LineFeed,
  } as ts.CompilerOptions
}

/** In a cycle of imports a class may not exist yet. An app that tsx runs has never had to mind that. */
const withLenientMetadata = (code: string): string =>
  code.replace(/(__metadata\("design:\w+", )(.*)(\),?)$/gm, '$1(() => { try { return $2 } catch {} })()$3')

/** Node 22 has dropped this syntax, and the hooks load JSON without it. */
function withoutAssertions(code: string, { tree }: Source): string {
  const asserts = (node: ts.Statement): boolean =>
    (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) &&
    node.attributes?.token === ts.SyntaxKind.AssertKeyword
  if (!tree.statements.some(asserts)) return code
  return code.replace(/(?<=\bfrom\s*["'][^"'\n]+\.json["']) *assert *\{[^}\n]*\}/g, '')
}

/** Whether a file has `import name = require('name')`, which tsc allows in an ES module too. */
const importsByRequire = ({ tree }: Source): boolean =>
  tree.statements.some(
    (node) => ts.isImportEqualsDeclaration(node) && ts.isExternalModuleReference(node.moduleReference),
  )

/** Puts `declarations` on the first line of code, so that no line moves. */
const withPrelude = (code: string, declarations: string): string =>
  declarations
    ? code.replace(
        /^(#!.*\r?\n)?(["']use strict["'])?/,
        (head, _, strict) => `${head}${strict ? ';' : ''}${declarations}`,
      )
    : code

const tellProgress = (): void => tell({ type: 'progress', args: ['Starting the app'] })

/** Compiles with the app's own options, after marking. */
export function compilerFor({ entry, isMain }: Settings, project: Project, onFile = tellProgress): Compile {
  const emitTyped = typedEmitter(project, (file) => markedText(sourceOf(file)))
  const compiled = new Map<string, string>()

  function emit(source: Source, format: Format): string {
    const { file } = source
    if (source.isPlain && format === source.format) return markedText(source)
    const config = project.configFor(file)
    const own = config.options
    const options = emitOptions(own, format)
    if (format === 'module' && importsByRequire(source)) options.module = ModuleKind.Preserve
    const transformers = { before: format === 'commonjs' ? transformersFor(source, own) : [] }
    if (isProjectSource(file) && needsTypes(source, config, format)) {
      return withLenientMetadata(emitTyped(file, options, transformers))
    }
    // The compiler would let these endings decide the format.
    const fileName = file.replace(/\.[cm]([jt]s)$/, '.$1')
    const text = markedText(source)
    return kept(
      ['compiled', file, source.format, options, own],
      text,
      () => ts.transpileModule(text, { fileName, compilerOptions: options, transformers }).outputText,
    )
  }

  function compile(file: string, format: Format): string {
    onFile()
    const source = sourceOf(file)
    const emitted = emit(source, format)
    const code =
      format === 'module'
        ? withoutAssertions(emitted, source)
        : withLenientNamespaces(emitted, source, project.configFor(file).options)
    const main = isMain && file === entry
    const prelude = foreignGlobalsOf(source).map((name) => `var ${name} = ${HOOK_SOURCE}.foreign('${name}');`)
    if (code.includes(IMPORT)) prelude.push(`const ${IMPORT} = (path) => import(path);`)
    if (code.includes(META)) {
      const meta = { url: pathToFileURL(file).href, filename: file, dirname: dirname(file), main }
      prelude.push(`const ${META} = ${JSON.stringify(meta)};`)
    }
    if (format === 'module' && importsByRequire(source) && !/^(const|let) require\b/m.test(code)) {
      prelude.push(`var require = ${HOOK_SOURCE}.require('node:module').createRequire(import.meta.url);`)
    }
    // Bun and bundlers have this.
    if (source.text.includes('import.meta.env') && (format === 'module' || code.includes(META))) {
      prelude.push(`${format === 'module' ? 'import.meta' : META}.env = process.env;`)
    }
    if (format === 'module' && main) prelude.push('import.meta.main = true;')
    if (source.format === 'module' && isProjectSource(file))
      prelude.push(`${HOOK_SOURCE}.ran(${JSON.stringify(file)}, '${format}');`)
    return withPrelude(code, prelude.join(''))
  }

  return (file, format) => {
    const code = compiled.get(format + file) ?? compile(file, format)
    compiled.set(format + file, code)
    return code
  }
}
