import { isObject, isString } from '../util/values'
import { blankConstantText } from './constant-text'

/** How much of a message is searched and sent. */
export const MAX_TEXT = 200

// Of a long string, a message shows the start or the end.
const ENDS_OF_A_STRING = 500

// İ is the one letter that grows in lower case, which would shift every position after it.
const fold = (text: string): string => text.replaceAll('İ', 'i').toLowerCase()

/**
 * The strings and numbers in `input` as a message might spell them, each between two NULs. Past `limit` characters,
 * the list is cut and lacks its last NUL.
 */
export function spellingsOf(input: unknown, limit: number): string {
  let list = '\0'
  const queue = [input]
  for (const value of queue) {
    if (isString(value) || typeof value === 'number') {
      const whole = String(value).trim()
      const text = whole.slice(0, ENDS_OF_A_STRING) + whole.slice(ENDS_OF_A_STRING).slice(-ENDS_OF_A_STRING)
      const cast = String(Number.parseFloat(text) || text)
      const forms = [text, cast, text.toUpperCase(), text.toLowerCase(), JSON.stringify(text).slice(1, -1)]
      for (const form of new Set(forms.map(fold))) list += `${form}\0`
    } else if (isObject(value) && !ArrayBuffer.isView(value)) {
      for (const member of Array.isArray(value) ? value : Object.values(value)) {
        if (queue.push(member) > limit) break
      }
    }
    if (list.length > limit || queue.length > limit) return `${list}…`
  }
  return list
}

/**
 * Puts `…` for input in the start of a message. `own` has the spellings of the rejected value, and `others` those of
 * the whole part, since a check of several fields may quote any of them. The `keys` of the path are public.
 */
export function hideInput(message: string, own: string, others: string, keys: readonly string[]): string {
  // It looks past the limit, to recognise input that the limit cuts in two.
  const text = fold(message.slice(0, MAX_TEXT + 20))
  const open = blankConstantText(text)
  const all = own.endsWith(others) ? own : own + others
  const inWord = (at: number): boolean => /^[a-z\d]{2}/.test(text.slice(at - 1, at + 1))

  function isInput(start: number, end: number): boolean {
    const piece = text.slice(start, end)
    const unknown = open.slice(start, end)
    if (!/[\p{L}\p{N}]|\S{3}/u.test(unknown) || keys.some((key) => fold(key) === piece)) return false
    const long = piece.length > 5
    const whole = (long ? all : own).includes(`\0${piece}\0`)
    if (whole && long) return true
    if (inWord(start) || inWord(end)) return piece.length >= 20
    // A fragment counts when it does not read as prose, or is marked as a quotation.
    const marked = /^(["'`]).*\1$|(\.{3}|…)$/.test(text.slice(Math.max(start - 1, 0), end + 1))
    const odd = /\d|\w[^\w\s]\w/.test(unknown) || text.startsWith('...', end)
    return whole || piece.length >= 20 || (piece.length > 3 && piece === piece.trim() && (marked || odd))
  }

  let shown = ''
  let start = 0
  while (start < Math.min(text.length, MAX_TEXT)) {
    let end = start
    for (let at = 0; end < text.length; end++) {
      at = all.indexOf(text.slice(start, end + 1), at)
      if (at < 0) break
    }
    while (end > start && !isInput(start, end)) end--
    // A value too large to list may be anywhere in the message, so only constant text stays.
    const unlisted = !own.endsWith('\0') && /^[^\s:,]+/.exec(open.slice(start))?.[0]
    if (unlisted && !keys.includes(unlisted)) end = Math.max(end, start + unlisted.length)
    const next = end > start ? end : start + (unlisted || ' ').length
    shown += end > start ? '…' : message.slice(start, next)
    start = next
  }
  return (start < message.length ? `${shown}…` : shown).replace(/(["'`])…+\1|…+/g, '…')
}
