/** Members of the request that hold data, and so lead to no `res`. */
const DATA =
  /^(params|query|body|headers|get|header|(signedC|c)ookies|method|path|(originalU|baseU|u)rl|hostname|protocol|ips?|id|user(Id)?|auth|session(ID)?|files?)$/

/** The parameters and the body of a function, a method or an arrow function. */
const FUNCTION = /^(?:[\w$\s]*\(([^()]*)\)|(?:async\s+)?([\w$]+)\s*=>)(.*)$/s

const COMMENT_LINES = /^\s*\/\/.*$/gm

/** The members that a pattern such as `{ params: { id }, body }` takes. */
function membersIn(pattern: string): string[] {
  const flat = pattern.slice(1, -1).replace(/\{[^{}]*\}/g, '')
  return flat.split(',').flatMap((member) => member.split(/[:=]/, 1)[0]?.trim() || [])
}

/**
 * True of a handler whose source shows that it has no way to `res` or `next`: it takes at most the request, and only
 * reads data from that. Any other use of the request may lead to `req.res`.
 */
export function onlyReadsRequest(handler: (...args: never[]) => unknown): boolean {
  const source = Function.prototype.toString.call(handler).replace(COMMENT_LINES, '')
  const [, inParentheses, bare, body = ''] = FUNCTION.exec(source) ?? []
  const parameter = (inParentheses ?? bare)?.trim()
  if (parameter === undefined || handler.length > 1 || /\barguments\b|\[native code\]/.test(source)) return false
  if (/^(\{.*\})?$/s.test(parameter)) return membersIn(parameter).every((member) => DATA.test(member))
  if (!/^\w+$/.test(parameter)) return false
  const uses = body.matchAll(new RegExp(`\\b${parameter}\\b\\s*(?:(&&)|\\??\\.(\\w+))?`, 'g'))
  return [...uses].every(([, isTest, member = '']) => isTest || DATA.test(member))
}
