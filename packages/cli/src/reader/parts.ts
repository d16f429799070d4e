import type ts from 'typescript'
import { closureOf } from '../app/marks/registry'
import { attach, attachedTo } from './attached'
import { doubt, isVouchedFor, tagHint } from './doubts'
import { answerInOwnWay, noteRead, setStatus } from './effects'
import { frameOf, liveOrUnknown } from './frame'
import type { Read } from './reading'
import { onlyRelays } from './relays'
import { type Call, invoke, type Run } from './run'
import { ownTypes } from './typing'
import {
  DONE,
  descriptorOf,
  either,
  fixed,
  leavesOf,
  type Part,
  type PartName,
  part,
  unknown,
  type Value,
} from './values'

// The members of each framework's request and response.

const words = (text: string): ReadonlySet<string> => new Set(text.split(' '))

/** Members that lead to another part. */
const LEADS: Readonly<Partial<Record<PartName, Readonly<Record<string, PartName>>>>> = {
  request: {
    raw: 'request',
    res: 'response',
    next: 'next',
    url: 'url',
    originalUrl: 'url',
    headers: 'headers',
    cookies: 'cookies',
    signedCookies: 'cookies',
    query: 'query',
    body: 'body',
    params: 'params',
  },
  response: { raw: 'response', req: 'request', request: 'request', locals: 'locals' },
  context: { req: 'request', var: 'locals' },
  url: { searchParams: 'query', query: 'query', search: 'url', href: 'url', 1: 'url' },
}

/** Methods that read the body, with its kind. */
export const READS_BODY: Readonly<Record<string, Read['part']>> = {
  json: 'body',
  text: 'body',
  arrayBuffer: 'body',
  blob: 'body',
  bytes: 'body',
  pipe: 'body',
  read: 'body',
  parseBody: 'form',
  formData: 'form',
  file: 'files',
  files: 'files',
  parts: 'files',
  saveRequestFiles: 'files',
}

const OWNERS = new Map<string, PartName>([
  ['Request', 'request'],
  ['FastifyRequest', 'request'],
  ['HonoRequest', 'request'],
  ['Response', 'response'],
  ['FastifyReply', 'response'],
  ['Context', 'context'],
])

const REQUEST_METHODS = words('get header query queries param valid on once clone')

export const CHAINED = words(
  'set header headers setHeader setHeaders type contentType append appendHeader cookie setCookie clearCookie location links vary attachment removeHeader trailer setTimeout',
)

export const HARMLESS = words(
  'get getHeader getHeaders getHeaderNames hasHeader on once off addListener removeListener prependListener emit setMaxListeners writeEarlyHints writeContinue getResponseTime hasTrailer removeTrailer serialize serializeInput getSerializationFunction compileSerializationSchema getDecorator then',
)

export const SENDS = words('send json jsonp end write render view sendFile download format text html body newResponse')

export const isHono = ({ route }: Run): boolean => route.framework === 'hono'

/** A method that the app or a plugin has added to the request or the response, or the value of such a getter. */
export function added(run: Run, name: PartName, key: string, node: ts.Node): Value | undefined {
  const { route, sources } = run
  const holder = name === 'request' ? route.request : name === 'response' ? route.response : undefined
  const found = descriptorOf(holder, key)
  if (found.get && closureOf(found.get))
    return invoke({ run, node, frame: frameOf(sources), args: [], receiver: part(name) }, fixed(found.get))
  return typeof found.value === 'function' ? liveOrUnknown(found.value, false) : undefined
}

export function memberOfPart(run: Run, leaf: Part, key: string, node: ts.Node): Value {
  const { part: name } = leaf
  if (name === 'done' && key === 'body') return leaf
  if (name === 'body') noteRead(run, { part: 'body', name: key, node })
  if (leaf.method || /^(next|body|params|done|reject)$/.test(name)) return unknown()
  if (name === 'locals') return attachedTo(run, name, key) ?? unknown()
  // A member of the payload counts as the payload where it is changed, but it is not the same where it is sent.
  if (name === 'payload') return { ...leaf, isMember: true }
  if (name === 'query' || name === 'headers' || name === 'cookies') {
    const isCalled = (node.parent as ts.CallExpression).expression === node && 'arguments' in node.parent
    if (isCalled) return { ...leaf, method: key }
    noteRead(run, { part: name, name: key, node })
    return unknown()
  }
  const isMethod = name === 'request' && isHono(run) && key === 'query'
  const leads = isMethod || !Object.hasOwn(LEADS[name] ?? {}, key) ? undefined : LEADS[name]?.[key]
  if (leads === 'body') noteRead(run, { part: 'body', node })
  if (leads) return part(leads)
  if (name === 'url') return unknown()
  if (name === 'request') {
    const isProperty = run.route.framework === 'express' && /^files?$/.test(key)
    if (isProperty) noteRead(run, { part: 'files', node })
    const isKnown = !isProperty && (REQUEST_METHODS.has(key) || Object.hasOwn(READS_BODY, key))
    return isKnown ? { ...leaf, method: key } : (attachedTo(run, name, key) ?? added(run, name, key, node) ?? unknown())
  }
  if (name === 'context' && key === 'res') return DONE
  // An error that comes after the answer changes nothing that a document says.
  if (run.error && /^(headersSent|sent|writableEnded|finalized)$/.test(key)) return fixed(false)
  const statuses =
    run.error && key === 'statusCode'
      ? run.ways.map(({ status }) => (status ? status.status : run.status))
      : [undefined]
  if (!statuses.includes(undefined)) return either([...new Set(statuses)].map(fixed))
  const isCalled = 'arguments' in node.parent && (node.parent as ts.CallExpression).expression === node
  const isKnown = SENDS.has(key) || CHAINED.has(key) || /^(status|code|redirect|sendStatus|writeHead)$/.test(key)
  if (name === 'context' && /^(get|set)$/.test(key)) return { ...leaf, method: key }
  const own = !isKnown && attachedTo(run, name, key)
  if (own) return own
  return isKnown || (isCalled && name === 'response') ? { ...leaf, method: key } : unknown()
}

/** The part that a value is by its type, as when it has come through AsyncLocalStorage or a container. */
export function partByType(holder: Value, key: string): Part | undefined {
  const isTelling = SENDS.has(key) || /^(status|statusCode|code|redirect|sendStatus|body|query|req)$/.test(key)
  if (!isTelling || holder.kind !== 'seen') return undefined
  for (const { type } of ownTypes(holder)) {
    const owner = type.getProperty(key)?.declarations?.[0]?.parent as ts.NamedDeclaration | undefined
    const isFramework = /\/(@types\/express[\w-]*|fastify|hono)\//.test(owner?.getSourceFile().fileName ?? '')
    const name = isFramework && OWNERS.get(owner?.name?.getText() ?? '')
    if (name) return part(name)
  }
  return undefined
}

/** Reads an assignment to a member of a part. The value is the call's one argument. */
export function assignPart(call: Call, leaf: Part, keys: readonly string[] | undefined): void {
  const { run, node } = call
  const [key = ''] = keys ?? []
  if (leaf.part === 'payload') run.payloads.push({ node, value: unknown() })
  if (leaf.part === 'context' && key === 'res' && !leavesOf(call.args[0] ?? DONE).every((each) => each === DONE))
    answerInOwnWay(call, [undefined], [])
  if (/^(request|response|locals)$/.test(leaf.part)) attach(run, leaf.part, key, call.args[0] ?? unknown())
  if (leaf.part !== 'response') return
  if (key === 'statusCode') setStatus(call, call.args[0])
  else if (
    /^(json|send|end|write|writeHead)$/.test(key) &&
    !isVouchedFor(run, node) &&
    !onlyRelays(call, call.args[0] ?? unknown())
  )
    doubt(
      run,
      node,
      ['all'],
      `This replaces the response's ${key}, which may change any answer, so they are left open. ${tagHint([])}`,
    )
}
