import ts from 'typescript'
import type { Place } from '../app/route'
import { commentsAbove } from '../types/comments'
import type { Sources } from '../types/program'
import { walk } from '../types/syntax'
import type { Tag } from '../types/tags'
import type { Mistakes } from './mistakes'
import { nearest } from './spelling'

// A tag that holds for nothing would leave a route in the document, or without its security, and nobody would know.

const ROUTE_TAGS = ['tags', 'security', 'hidden', 'operationId']

/** A call that adds to an app. Its tag is not read if it has not run, as behind a flag. */
const ADDS = /\.(get|post|put|patch|delete|options|head|all|on|use|route|register|addHook|openapi|doc|doc31)\s*[(<]/
export const MAY_HAVE_TAG = /@(tags?|hid|sec|operation)/i

/** The tag of ours that another may be meant as. */
const meantBy = ({ name }: Tag): string | undefined =>
  ROUTE_TAGS.includes(name) ? undefined : name === 'hide' ? 'hidden' : nearest(name, ROUTE_TAGS)

/** Whether a tag above it cannot reach a route, unless that route has read it. */
function isBeyondReach(node: ts.Node): boolean {
  if (ts.isObjectLiteralExpression(node)) return true
  if (ts.isExportAssignment(node)) return ts.isIdentifier(node.expression)
  if (!ts.isExpressionStatement(node) || ts.isBinaryExpression(node.expression)) return false
  return !ADDS.test(node.getText()) && !/=>|\bfunction\b/.test(node.getText())
}

/** Warns of each tag that is misspelt, stands in a comment that is no JSDoc, or stands where it holds for no route. */
export function warnOfUnread({ files }: Sources, isRead: (place: Place) => boolean, mistakes: Mistakes): void {
  for (const file of files.filter(({ text }) => MAY_HAVE_TAG.test(text))) {
    walk(file, (node) => {
      if (!ts.isStatement(node) && !ts.isClassElement(node) && !ts.isArrayLiteralExpression(node.parent)) return
      for (const { pos, end } of ts.getLeadingCommentRanges(file.text, node.pos) ?? []) {
        const [, name] = /^\/[/*] *@(hidden|security(?= +[a-z]))\b/.exec(file.text.slice(pos, end)) ?? []
        const text = 'This comment is no JSDoc, so its tag is not read. Write it between /** and */.'
        if (name && ts.isExpressionStatement(node))
          mistakes.warn({ file: file.fileName, start: pos, end }, `@${name}`, text)
      }
      for (const tag of commentsAbove(node).flatMap(({ tags }) => tags.filter(({ isForeign }) => !isForeign))) {
        const meant = meantBy(tag)
        if (meant && isRead(tag.place))
          mistakes.warn(tag.place, `@${tag.name}`, `This tag is not read. Write @${meant}.`)
        if (!ROUTE_TAGS.includes(tag.name) || isRead(tag.place) || !isBeyondReach(node)) continue
        const text =
          'Here this tag holds for no route. Put it above a route, its handler, its router, or the function that adds the routes.'
        mistakes.warn(tag.place, `@${tag.name}`, text)
      }
    })
  }
}
