import ts from 'typescript'
import { closureOf } from '../app/marks/registry'
import { mayHave } from './comparisons'
import { noteRead, readUnnamed, readWhole } from './effects'
import { STATUS_KEYS } from './faults'
import { type Frame, isConstantName, liveOrUnknown, seen } from './frame'
import { memberOfPart, partByType } from './parts'
import { invoke, type Run } from './run'
import {
  descriptorOf,
  either,
  fixed,
  isText,
  type Leaf,
  type Live,
  leavesOf,
  NEVER,
  TEXT,
  UNDEFINED,
  unknown,
  type Value,
} from './values'

const MOST_MEMBERS = 200

export const isPlain = (value: unknown): value is object =>
  Array.isArray(value) || (Object(value) === value && [Object.prototype, null].includes(Object.getPrototypeOf(value)))

/** Whether an object maps names or codes to statuses, which no request changes. */
function isStatusTable(value: unknown): value is object {
  const all = isPlain(value) && !Array.isArray(value) ? Object.values(value) : []
  return all.length > 1 && all.every((each) => Number.isInteger(each) && each >= 400 && each < 600)
}

function liveMember({ value: holder, isFixed }: Live, key: string): Value {
  try {
    const value: unknown = (holder as Record<string, unknown>)[key]
    // Options that were given to a factory are fixed in what they lack, and in the functions and objects that they hold.
    const isOption =
      isFixed && (isPlain(holder) ? Object(value) === value || !(key in holder) : Object(holder) !== holder)
    const isName = typeof holder === 'function' && key === 'name'
    // A numeric enum also maps each number to its name.
    const isConstant = typeof value === 'number' && (isConstantName(key) || Object(holder)[value] === key)
    return liveOrUnknown(value, isOption || isName || isConstant || isStatusTable(holder))
  } catch {
    return unknown()
  }
}

/** Whether the code has found that an error is of a package's class, whose statuses it does not show. */
function isOfPackageClass({ sources: { checker } }: Run, node: ts.Node): boolean {
  const [declared] = checker.getSymbolAtLocation(node)?.declarations ?? []
  const owner = declared?.getSourceFile().isDeclarationFile ? declared.parent : undefined
  return !!owner && ts.isClassDeclaration(owner) && !/^(HTTPException|HttpError|Boom)$/.test(owner.name?.text ?? '')
}

function leafMember(run: Run, frame: Frame, leaf: Leaf, key: string, node: ts.Node): Value {
  if (leaf.kind === 'part') return memberOfPart(run, leaf, key, node)
  // The project's getters are read, and not run.
  const holder = leaf.kind === 'live' ? leaf.value : leaf.kind === 'thing' && !leaf.members.has(key) && leaf.prototype
  const { value: method, get } = Object(holder) === holder ? descriptorOf(holder as object, key) : {}
  if (get && closureOf(get)) return invoke({ run, node, frame, args: [], receiver: leaf }, fixed(get))
  // An error handler may look its messages up in a table.
  if (run.error && leaf.kind === 'live' && typeof method === 'string' && isPlain(leaf.value)) return TEXT
  if (leaf.kind === 'live') return leaf.isFixed && leaf.value == null ? NEVER : liveMember(leaf, key)
  if (leaf.kind === 'ok' || leaf.kind === 'err') {
    if (key !== 'value' && key !== 'error') return unknown()
    return (key === 'value') === (leaf.kind === 'ok') ? leaf.held : NEVER
  }
  if (leaf.kind !== 'thing') return unknown()
  if (isText(leaf) && !(key in String.prototype)) return UNDEFINED
  const own = leaf.members.get(key)
  if (own) return leaf.origin === 'literal' || leaf.prototype || leaf.fault ? own : either([own, unknown()])
  if (method) return liveOrUnknown(method, !!leaf.fault && typeof method !== 'function')
  if (leaf.besides && key === 'message') return TEXT
  const isStatus = STATUS_KEYS.includes(key)
  if (isStatus && (leaf.besides || leaf.fault?.isAny) && isOfPackageClass(run, node)) return unknown()
  if (isStatus && leaf.expectsStatus) return { ...unknown('outside'), guess: key }
  if (leaf.fault && !leaf.fault.isVague && !get && !(key in Object.prototype))
    return mayHave(leaf.fault, key) ? { ...unknown('outside'), guess: key } : UNDEFINED
  const isClosed = leaf.origin === 'literal' && !leaf.rest && !(key in Array.prototype)
  const other = unknown(leaf.origin === 'literal' ? 'unknown' : leaf.origin, { maker: leaf.maker })
  return isClosed ? UNDEFINED : leaf.rest && !(key in Array.prototype) ? either([leaf.rest, other]) : other
}

/** Whatever member of a value, as under a key that is computed. */
export function anyMember(run: Run, holder: Value, node: ts.Node): Value {
  const members = leavesOf(holder).flatMap((leaf): Value[] => {
    if (leaf.kind === 'part' && /^(url|payload)$/.test(leaf.part)) return [{ ...leaf, isMember: true }]
    if (leaf.kind === 'part' && leaf.part === 'request' && !leaf.method) noteRead(run, { part: 'request', node })
    if (leaf.kind === 'part') readWhole(run, leaf, node)
    if (leaf.kind === 'thing') return [...leaf.members.values(), leaf.rest ?? NEVER]
    if (leaf.kind === 'live' && isStatusTable(leaf.value)) return [...Object.values(leaf.value), undefined].map(fixed)
    const keys = leaf.kind === 'live' && isPlain(leaf.value) ? Object.keys(leaf.value) : []
    return keys.length > MOST_MEMBERS ? [] : keys.map((key) => liveMember({ ...(leaf as Live), isFixed: false }, key))
  })
  const isTable = leavesOf(holder).every((leaf) => leaf.kind === 'live' && isStatusTable(leaf.value))
  const kept = members.filter((member) =>
    leavesOf(member).some((leaf) => leaf.kind !== 'live' || Object(leaf.value) === leaf.value || isTable),
  )
  // An object may have gained members since the app started, or in a package's hands.
  const isWhole =
    kept.length === members.length &&
    kept.length > 1 &&
    leavesOf(holder).every((leaf) => leaf.kind === 'live' || (leaf.kind === 'thing' && leaf.origin === 'literal'))
  return either(isWhole ? kept : [...kept, unknown()])
}

/** A member of a value, under any of `keys`, or under any key at all. */
export function memberOf(
  run: Run,
  frame: Frame,
  holder: Value,
  keys: readonly string[] | undefined,
  node: ts.Node,
): Value {
  const isUnknown = leavesOf(holder).every((leaf) => leaf.kind === 'thing' && leaf.origin !== 'literal' && !leaf.fault)
  const [only, other] = leavesOf(holder)
  const told = only?.kind === 'thing' && !other && only.verdicts?.get(String(keys))
  if (told) return seen(node, frame, told)
  const typed = isUnknown && keys?.length === 1 && partByType(holder, keys[0] as string)
  const leaves = typed ? [typed] : leavesOf(holder)
  for (const leaf of keys ? [] : leaves) if (leaf.kind === 'part') readUnnamed(run, leaf.part, node)
  const found = keys
    ? leaves.flatMap((leaf) => keys.map((key) => leafMember(run, frame, leaf, key, node)))
    : [anyMember(run, holder, node)]
  const value = either(
    found
      .map((member) => (member === NEVER && ts.isOptionalChain(node) ? UNDEFINED : member))
      .filter((member) => member !== NEVER),
  )
  if (leavesOf(value).length === 0) return seen(node, frame)
  const isOfError = leaves.some(
    (leaf) =>
      leaf.kind === 'thing' &&
      (leaf.fault || (leaf.besides && (value === TEXT || keys?.some((key) => STATUS_KEYS.includes(key))))),
  )
  // On one path, and in an error that is settled, every assignment has been read.
  const isSettled = (leaf: Leaf): boolean =>
    leaf.kind === 'thing'
      ? !!(leaf.fault || run.path)
      : !!run.path &&
        (leaf.kind === 'part' || Object(Object(leaf).value) !== Object(leaf).value || isStatusTable(Object(leaf).value))
  if (leaves.every(isSettled)) return seen(node, frame, value, { isOfError })
  // Nothing stops a later assignment, or a package, from changing a member. An object among a factory's options stays.
  const isGiven = leavesOf(value).every(
    (leaf) => leaf.kind === 'live' && leaf.isFixed && Object(leaf.value) === leaf.value,
  )
  const varies = !isGiven && !keys?.every(isConstantName) && leaves.some(({ kind }) => kind !== 'ok' && kind !== 'err')
  return seen(node, frame, value, { varies, isOfError })
}
