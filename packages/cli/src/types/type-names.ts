import { basename, dirname } from 'node:path'
import ts from 'typescript'
import { literalOf, typeArguments } from './members'
import type { Sources } from './program'

/** What a type is called in the document. */
export interface TypeName {
  readonly symbol: ts.Symbol
  /** With its type arguments: `Page_User`. */
  readonly name: string
  /** The module that declares it, which tells two types of one name apart. */
  readonly module: string
}

const NAMED = ts.SymbolFlags.Interface | ts.SymbolFlags.Class | ts.SymbolFlags.Enum | ts.SymbolFlags.TypeAlias

function moduleOf({ fileName }: ts.SourceFile): string {
  const stem = basename(fileName).split('.')[0] as string
  // The folder above `src` or a top-level file is named by whoever checked the project out.
  return stem === 'index' && /\/src\/.+\//.test(fileName) ? basename(dirname(fileName)) : stem
}

/** Makes the function that names a type. It gives undefined for a type that is better written out. */
export function typeNamer({ program, checker, files }: Sources): (type: ts.Type) => TypeName | undefined {
  const own = new Set(files)
  // The compiler forgets the alias of a computed type, as in `type User = z.infer<typeof User>`.
  const aliases = new Map<ts.Type, ts.Symbol>()
  for (const statement of files.flatMap((file) => file.statements.filter(ts.isTypeAliasDeclaration))) {
    const type = statement.typeParameters ? undefined : checker.getTypeAtLocation(statement.name)
    const symbol = checker.getSymbolAtLocation(statement.name)
    const hasMembers = type && type.flags & ts.TypeFlags.Object && !checker.isArrayType(type)
    if (hasMembers && symbol && !aliases.has(type)) aliases.set(type, symbol)
  }

  function argumentName(type: ts.Type, depth: number): string {
    if (depth < 4 && checker.isArrayType(type))
      return `${argumentName(typeArguments(checker, type)[0] ?? type, depth + 1)}List`
    if (!(type.flags & ts.TypeFlags.StructuredType) || type.flags & ts.TypeFlags.Boolean)
      return String(literalOf(checker, type) ?? checker.typeToString(type))
    return nameOf(type, depth + 1)?.name ?? (type.isUnion() ? 'Union' : 'Object')
  }

  function nameOf(type: ts.Type, depth = 0): TypeName | undefined {
    if (depth > 4) return undefined
    const given = type.aliasSymbol ?? type.getSymbol()
    const file = given?.declarations?.[0]?.getSourceFile()
    const parts = typeArguments(checker, type)
    if (given && file && given.flags & NAMED && !program.isSourceFileDefaultLibrary(file)) {
      // A package's generic alias is a tool for making types, such as Simplify, and not a name for data.
      const isTool = !own.has(file) && type.aliasSymbol && parts.length > 0
      const name = [given.name, ...parts.map((part) => argumentName(part, depth))].join('_')
      if (!isTool) return { symbol: given, name, module: moduleOf(file) }
    }
    const alias = aliases.get(type)
    const declared = alias?.declarations?.[0]?.getSourceFile()
    return alias && declared && { symbol: alias, name: alias.name, module: moduleOf(declared) }
  }

  return nameOf
}

/**
 * Makes the function that finds the project's enum, or named union of objects, among some types. The compiler takes
 * such a union apart as soon as it meets another member, such as null.
 */
export function unionFinder({ checker, files }: Sources): (types: readonly ts.Type[]) => ts.UnionType | undefined {
  const byMember = new Map<ts.Type | undefined, ts.UnionType[]>()
  for (const statement of files.flatMap((file) => [...file.statements])) {
    const declares =
      ts.isEnumDeclaration(statement) || (ts.isTypeAliasDeclaration(statement) && !statement.typeParameters)
    const type = declares ? checker.getTypeAtLocation(statement.name) : undefined
    // Two unions of plain literals may be equal by chance.
    const member =
      type?.isUnion() && type.types.find(({ flags }) => flags & (ts.TypeFlags.Object | ts.TypeFlags.EnumLiteral))
    if (member) byMember.set(member, [...(byMember.get(member) ?? []), type as ts.UnionType])
  }
  return (types) =>
    types
      .flatMap((type) => byMember.get(type) ?? [])
      .find(
        (union) =>
          union.types.every((member) => types.includes(member)) &&
          types.every(
            (type) => type.flags & (ts.TypeFlags.Null | ts.TypeFlags.Undefined) || union.types.includes(type),
          ),
      )
}
