import { isObject } from '../util/values'
import { malformedBody } from './rejection'

// Validators and JSON.stringify recurse, and overflow the stack some thousands of levels down.
const MAX_DEPTH = 1000

/** What the client is told of a body that is nested too deeply. */
export const TOO_DEEP = 'Nested more than 1000 levels deep'

/** Whether JSON text is nested too deeply. It is asked before parsing, which takes far more memory than the text. */
export function isTextTooDeep(text: string): boolean {
  if (text.length <= MAX_DEPTH) return false
  let depth = 0
  let inString = false
  for (let at = 0; at < text.length && depth <= MAX_DEPTH; at++) {
    const char = text[at]
    if (char === '"') inString = !inString
    else if (char === '\\') at++
    else if (!inString) depth += +(char === '[' || char === '{') - +(char === ']' || char === '}')
  }
  return depth > MAX_DEPTH
}

/** A body that another parser has made. Throws a rejection if it is nested too deeply. It goes down a level at a time. */
export function withinDepth(body: unknown): unknown {
  // The parts of an upload may refer to each other.
  const depths = new Map<object, number>([[[body], 0]])
  for (const [parent, depth] of depths) {
    if (depth > MAX_DEPTH) throw malformedBody(TOO_DEEP)
    for (const child of Array.isArray(parent) ? parent : Object.values(parent)) {
      if (isObject(child) && !ArrayBuffer.isView(child) && !depths.has(child)) depths.set(child, depth + 1)
    }
  }
  return body
}
