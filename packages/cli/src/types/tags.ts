import ts from 'typescript'
import type { Place } from '../app/route'

/** One tag of a JSDoc comment. */
export interface Tag {
  readonly name: string
  /** The rest of its line. */
  readonly value: string
  /** That, with the lines that follow before the next tag. */
  readonly text: string
  readonly place: Place
  /** Whether the comment has tags of another generator of OpenAPI, so that this one may follow that one's rules. */
  readonly isForeign: boolean
}

/** The rest of such a comment is YAML, or is about the whole file. */
const NOT_FOR_US = /^(swagger|openapi|module|packageDocumentation|file|fileoverview)$/
const OF_OTHER_GENERATORS = /^(route|api|apiName|group|summary|response|bodyContent|queryParam|pathParam)$/
/** How express-jsdoc-swagger and openapi-comment-parser begin theirs. */
const NAMES_ROUTE = /^[\s/*]*(GET|POST|PUT|PATCH|DELETE) \/\S*\s*$/m

const blanked = (text: string): string => text.replace(/[^\n]/g, ' ')

/** The tags of one comment. One begins a line, unless the comment has only one line, and none stands in code or quotes. */
function tagsIn(file: ts.SourceFile, { pos, end }: ts.CommentRange): Tag[] {
  // Offsets stay as they are.
  const body = file.text.slice(pos, end - 2).replace(/^\/\*\*|^[ \t]*\*/gm, blanked)
  const bare = body.replace(/```[\s\S]*?```|`[^`\n]*`|"(?:\\.|[^"\\\n])*"/g, (code) => code.replaceAll('@', ' '))
  const pattern = body.includes('\n') ? /(?<=^[ \t]*)@([a-z]\w*)(?=\s|$)/gim : /(?<=\s)@([a-z]\w*)(?=\s|$)/gi
  const found = [...bare.matchAll(pattern)]
  if (found.some(([, name = '']) => NOT_FOR_US.test(name))) return []
  const isForeign = NAMES_ROUTE.test(body) || found.some(([, name = '']) => OF_OTHER_GENERATORS.test(name))
  return found.flatMap(({ 0: whole, 1: name = '', index }, at) => {
    const rest = body.slice(index + whole.length, found[at + 1]?.index)
    const value = (rest.split('\n')[0] as string).trim()
    const isInSentence = at === 0 && /\w *$/.test(body.slice(0, index)) && value !== '' && name === 'hidden'
    const place = { file: file.fileName, start: pos + index, end: pos + index + whole.length }
    return isInSentence ? [] : { name, value, text: rest.trim(), place, isForeign }
  })
}

/** The tags of the JSDoc comments that follow `position`, back to the last empty line between two of them. */
export function tagsAt(file: ts.SourceFile, position: number): Tag[] {
  const { text } = file
  const all = (ts.getLeadingCommentRanges(text, position) ?? []).filter(({ pos }) => text.startsWith('/**', pos))
  const apart = all.findLastIndex(
    ({ end }, at) => at < all.length - 1 && /\n\s*\n/.test(text.slice(end, all[at + 1]?.pos)),
  )
  return all.slice(apart + 1).flatMap((range) => tagsIn(file, range))
}

/** The tags above a member, which may stand on one line with the member before it. */
export function tagsOfMember(node: ts.Node): Tag[] {
  const file = node.getSourceFile()
  const inLine = (ts.getTrailingCommentRanges(file.text, node.pos) ?? []).filter(
    ({ pos, end }) => file.text.startsWith('/**', pos) && !file.text.slice(end, node.getStart()).includes('\n'),
  )
  return [...inLine.flatMap((range) => tagsIn(file, range)), ...tagsAt(file, node.pos)]
}
