import { MAX_ISSUES, type RequestIssue } from '../error/http-error'
import { isObject, isString } from '../util/values'

const MAX_TEXT = 200

/** A validator's complaint, in the form of Standard Schema. */
export interface ValidatorIssue {
  readonly message: string
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined
}

const clip = (text: string): string => (text.length > MAX_TEXT ? `${text.slice(0, MAX_TEXT)}…` : text)

/** The message without the input, which validators like to quote: it may be a password or a session cookie. */
function withoutInput(issue: ValidatorIssue, input: unknown): string {
  // Valibot, Zod 3 and ArkType end their messages with what they received.
  let text = String(issue.message)
  if ('received' in issue || 'actual' in issue) text = text.replace(/[,:]?( but)? (received|\(was) .*/is, '')
  for (const value of Array.isArray(input) ? input.slice(0, MAX_ISSUES) : [input]) {
    if (!isString(value) && typeof value !== 'number') continue
    // A short value is only taken for the input when it is quoted, as "1" or "a" are found in most sentences.
    const forms = [JSON.stringify(String(value)), `'${value}'`, ...(String(value).length > 3 ? [String(value)] : [])]
    for (const form of forms) text = text.replaceAll(form, '…')
  }
  return text
}

/** A validator's issues with `input`, as a client may see them. */
export const toRequestIssues = (
  part: RequestIssue['in'],
  issues: readonly ValidatorIssue[],
  input: unknown,
): RequestIssue[] =>
  issues.slice(0, MAX_ISSUES).map((issue) => {
    const keys = [...(issue.path ?? [])].map((step) => (isObject(step) ? step.key : step) as PropertyKey)
    const value = keys.reduce((parent, key) => (isObject(parent) ? parent[key] : undefined), input)
    return {
      in: part,
      path: keys.map((key) => (typeof key === 'number' ? key : clip(String(key)))),
      message: clip(withoutInput(issue, value)),
    }
  })
