import { MAX_ISSUES, type RequestIssue } from '../error/http-error'
import { isObject, isString, type Loose } from '../util/values'
import { hideInput, MAX_TEXT, spellingsOf } from './hide-input'

/** A validator's complaint, in the form of Standard Schema. */
export interface ValidatorIssue {
  readonly message: string
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined
}

const clip = (text: string): string => (text.length > MAX_TEXT ? `${text.slice(0, MAX_TEXT)}…` : text)

/** The message without the clause in which a validator's own wording quotes the input, in whatever form. */
function withoutQuotation(issue: ValidatorIssue & Loose): string {
  let text = String(issue.message)
  // Valibot and Zod 3
  if ('received' in issue) text = text.replace(/([,:]| but) received .*/is, '')
  // ArkType
  if ('actual' in issue) text = text.replace(/ \(was .*/s, '')
  // Yup
  text = text.replace(/(, but the final value was| The validated value was| for value): `.*/s, '')
  // Joi. The input may hold these words too, so the last of them ends the quotation.
  const start = text.indexOf(' with value "')
  const end = Math.max(text.lastIndexOf('" fails to match the '), text.lastIndexOf('" matches the inverted '))
  return start >= 0 && end > start ? text.slice(0, start) + text.slice(end + 1) : text
}

/** A validator's issues as a client may see them: without `input`, which may be a password or a session cookie. */
export function toRequestIssues(
  part: RequestIssue['in'],
  issues: readonly ValidatorIssue[],
  input: unknown,
): RequestIssue[] {
  // Every message is searched for what is listed, so more issues get shorter lists. That bounds the work.
  const limit = Math.max(1000, Math.min(20_000, 100_000 / issues.length))
  // Many issues can be about one large value, which is then listed once.
  const lists = new Map<unknown, string>()
  const listed = (value: unknown): string => {
    if (!lists.has(value)) lists.set(value, spellingsOf(value, limit))
    return lists.get(value) as string
  }

  return (issues.slice(0, MAX_ISSUES) as (ValidatorIssue & Loose)[]).map((issue) => {
    const keys = [...(issue.path ?? [])].map((step) => (isObject(step) ? step.key : step) as PropertyKey)
    // A path that leads into a value was made after a transform, so the value it started from is the input.
    const value = keys.reduce((parent, key) => (isObject(parent) ? parent[key] : parent), input)
    // Valibot and ArkType also tell what their transforms made of it. ArkType gives the parent of a missing key.
    const changed = issue.input ?? issue.data
    let text = withoutQuotation(issue)
    // A long value goes first, so that the text after it is within the limit. One far longer than the text is not in it.
    if (isString(value) && text.length > MAX_TEXT && value.length > MAX_TEXT / 2 && value.length < text.length * 2) {
      const trimmed = value.trim() || value
      for (const form of [trimmed, trimmed.toLowerCase(), trimmed.toUpperCase()]) text = text.replaceAll(form, '…')
    }
    const path = keys.map((key) => (typeof key === 'number' ? key : clip(String(key))))
    const own = listed(isObject(changed) ? undefined : changed) + listed(value)
    return { in: part, path, message: hideInput(text, own, listed(input), path.map(String)) }
  })
}
