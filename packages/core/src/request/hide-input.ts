import { isObject, isString } from '../util/values'
import { blankConstantText } from './constant-text'

// These bound the work for a large input: how many of its values are searched for, and by how much of their start.
const MAX_VALUES = 1000
const KNOWN_BY = 40

/** The strings and numbers in `input` as a message might spell them: trimmed, escaped or cast, and in lower case. */
export function spellingsOf(input: unknown): string[] {
  const spellings: string[] = []
  const queue = [input]
  for (const value of queue) {
    if (isString(value) || typeof value === 'number') {
      const text = String(value).trim()
      const forms = [text, text.toUpperCase(), JSON.stringify(text).slice(1, -1), String(Number(text) || text)]
      if (text) spellings.push(...new Set(forms.map((form) => form.toLowerCase())))
    } else if (isObject(value) && !ArrayBuffer.isView(value)) {
      queue.push(...(Array.isArray(value) ? value : Object.values(value)).slice(0, MAX_VALUES - queue.length))
    }
  }
  return spellings
}

const patternFor = (spelling: string): string =>
  `${spelling.slice(0, KNOWN_BY).replace(/\W/g, '\\$&')}[^]{0,${spelling.slice(KNOWN_BY).length}}`

/** Puts `…` wherever the message holds one of `spellings`, unless it would read the same for any input. */
export function hideInput(message: string, spellings: readonly string[]): string {
  const lowerCase = message.toLowerCase()
  const found = spellings.filter((spelling) => lowerCase.includes(spelling.slice(0, KNOWN_BY)))
  if (!found.length) return message
  const variable = blankConstantText(message)
  const longestFirst = found.sort((a, b) => b.length - a.length).map(patternFor)

  return message.replace(new RegExp(`(["']?)(${longestFirst.join('|')})\\1`, 'gi'), (match, quote, text, at) => {
    const end = at + match.length
    const isConstant = !variable.slice(at, end).trim()
    // A single character is found in most sentences, and "name" in "username".
    const inWord = /^[a-z]{1,7}$/i.test(text) && /[a-z]/i.test(`${message[at - 1] ?? ''}${message[end] ?? ''}`)
    const isChance = text.length === 1 || inWord
    return isConstant || (isChance && !quote) ? match : '…'
  })
}
