import { MAX_ISSUES, type RequestIssue } from '../error/request-error'
import { isObject, isString, type Loose } from '../util/values'
import { hideInput, spellingsOf } from './hide-input'

const MAX_TEXT = 200

/** A validator's complaint, in the form of Standard Schema. */
export interface ValidatorIssue {
  readonly message: string
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined
}

const clip = (text: string): string => (text.length > MAX_TEXT ? `${text.slice(0, MAX_TEXT)}…` : text)

/** The message without the clause in which a validator's own wording quotes the input, in whatever form. */
function withoutQuotation(issue: ValidatorIssue & Loose): string {
  let text = `${issue.message}`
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
  // Many issues can be about one large value, which is then listed once.
  const lists = new Map<unknown, string[]>()
  const listed = (value: unknown): string[] =>
    lists.get(value) ?? (lists.set(value, spellingsOf(value)).get(value) as string[])
  // A check of several fields may quote any of them. A short one would be found by chance too often.
  const others = listed(input).filter((spelling) => spelling.length > 7)

  return (issues.slice(0, MAX_ISSUES) as (ValidatorIssue & Loose)[]).map((issue) => {
    const keys = [...(issue.path ?? [])].map((step) => (isObject(step) ? step.key : step) as PropertyKey)
    const path = keys.map((key) => (typeof key === 'number' ? key : clip(String(key))))
    // A path that leads into a value was made after a transform, so the value it started from is the input.
    const value = keys.reduce((parent, key) => (isObject(parent) ? parent[key] : parent), input)
    // Valibot and ArkType also tell what their transforms made of it. ArkType gives the parent of a missing key.
    const changed = issue.input ?? issue.data
    const spellings = [...listed(value), ...(isObject(changed) ? [] : listed(changed)), ...others]
    const secret = spellings.filter((spelling) => !path.includes(spelling))
    const message = clip(hideInput(withoutQuotation(issue).slice(0, MAX_TEXT * 10), secret))
    // Zod and ArkType, Ajv, and Valibot each have their own name for it. It is not enumerable, so `details` lacks it.
    const code = [issue.code, issue.keyword, issue.type].find(isString)
    return Object.defineProperty({ in: part, path, message }, 'code', { value: code })
  })
}
