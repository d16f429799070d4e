import ts from 'typescript'
import { inspect } from '../app/inspect'
import type { Fn } from '../app/links'
import { closureAt } from '../app/marks/registry'
import { type FunctionNode, isFunctionNode } from '../types/functions'
import { placeOf, type Sources } from '../types/program'
import { walk } from '../types/syntax'
import { enterWritten } from './enter'
import { STATUS_KEYS } from './faults'
import { type Frame, frameOf, lookUp } from './frame'
import { isErrorClass, madeBy, makeError } from './made-errors'
import { evaluateAll } from './operands'
import { callOutside } from './outside'
import { isFunction, packageOf } from './packages'
import { type Call, evaluate, type Run } from './run'
import {
  either,
  isCallable,
  isErrorInstance,
  type Leaf,
  leavesOf,
  NEVER,
  type Thing,
  UNDEFINED,
  UNKNOWN_CLASS,
  unknown,
  type Value,
} from './values'
import { armOf, join } from './ways'

/** The project's class that a type is an instance of. */
function classOf(type: ts.Type | undefined): ts.ClassLikeDeclaration | undefined {
  const own = type?.getSymbol()?.valueDeclaration
  return own && ts.isClassLike(own) && !own.getSourceFile().isDeclarationFile ? own : undefined
}

const extensionOf = ({ heritageClauses }: ts.ClassLikeDeclaration): ts.Node | undefined =>
  heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types[0]

const constructorOf = ({ members }: ts.ClassLikeDeclaration): FunctionNode | undefined =>
  members.filter(ts.isConstructorDeclaration).find(isFunctionNode) as FunctionNode | undefined

/** Reads a class's fields. One that `isKept` has been set by the constructor, which really comes later. */
function initialize(run: Run, type: ts.ClassLikeDeclaration, instance: Thing, isKept = false): void {
  const written = constructorOf(type)
  const frame = frameOf(run.sources, { receiver: instance, closure: written && closureAt(placeOf(written)) })
  for (const field of type.members.filter(ts.isPropertyDeclaration)) {
    if (!field.initializer || ts.getCombinedModifierFlags(field) & ts.ModifierFlags.Static) continue
    const value = evaluate(run, frame, field.initializer)
    const name = field.name.getText()
    instance.members.set(name, either([value, (isKept && instance.members.get(name)) || []].flat()))
  }
}

/** Does for an instance what the first of its classes does that is not the project's. */
function constructOutside(call: Call, instance: Thing): void {
  let base: unknown = instance.prototype?.constructor
  while (base && !isErrorClass(base) && !packageOf(base as never)) base = Object.getPrototypeOf(base)
  const type = base
  const errors = isErrorClass(type) ? madeBy(call.args, (args) => new type(...args)) : undefined
  if (!errors) callOutside({ ...call, receiver: undefined }, unknown(), undefined)
  for (const key of errors?.[0]?.members.keys() ?? []) {
    // The class of the project may have a getter or a name of its own.
    const isShadowed = instance.prototype !== (type as typeof Error).prototype && key === 'name'
    if (!isShadowed)
      instance.members.set(key, either(errors?.map(({ members }) => members.get(key) ?? UNDEFINED) ?? []))
  }
}

function constructBase(call: Call, type: ts.ClassLikeDeclaration, instance: Thing): void {
  const extension = extensionOf(type)
  const base = extension && classOf(call.run.sources.checker.getTypeAtLocation(extension))
  if (base) constructAs(call, base, instance)
  else if (extension) constructOutside(call, instance)
  // A mixin may give an error any status.
  const isMixed = !base && !!extension && ts.isCallExpression((extension as ts.ExpressionWithTypeArguments).expression)
  if (isMixed && isErrorInstance(instance) && !STATUS_KEYS.some((key) => instance.members.has(key)))
    instance.members.set('status', unknown())
}

/** Reads what one class does for a new instance. */
function constructAs(call: Call, type: ts.ClassLikeDeclaration, instance: Thing): void {
  const written = constructorOf(type)
  if (written) enterWritten({ ...call, receiver: instance }, written)
  else constructBase(call, type, instance)
  // The fields of a class with a base follow its `super`. The others may use its parameter properties.
  if (!written || !extensionOf(type)) initialize(call.run, type, instance, !!written)
}

/** Reads `super(…)`, and the members that are set right after it. */
export function superCall(call: Call): Value {
  const { run, node, frame, receiver = NEVER } = call
  const [instance] = leavesOf(receiver)
  const written = ts.findAncestor(node, ts.isConstructorDeclaration)
  if (!written || instance?.kind !== 'thing') return UNDEFINED
  constructBase(call, written.parent, instance)
  for (const parameter of written.parameters)
    if (ts.isParameterPropertyDeclaration(parameter, written))
      instance.members.set(parameter.name.text, lookUp(frame, parameter.name))
  initialize(run, written.parent, instance)
  return UNDEFINED
}

/** Where a class of the running app is written, if its name tells that. */
function declarationOf({ program }: Sources, made: Fn): ts.ClassLikeDeclaration | undefined {
  const file = program.getSourceFile(inspect(made).file ?? '')
  const found: ts.ClassLikeDeclaration[] = []
  if (file && !packageOf(made))
    walk(file, (node) => void (ts.isClassLike(node) && node.name?.text === made.name && found.push(node)))
  return found.length === 1 ? found[0] : undefined
}

function constructLeaf(call: Call, leaf: Leaf): Value {
  const { sources } = call.run
  const made = leaf.kind === 'live' && isFunction(leaf.value) ? leaf.value : undefined
  const typed = classOf(sources.checker.getTypeAtLocation(call.node))
  // The class at hand may be another than the type says, as in `new this()`.
  const type = (made && typed?.name?.text !== made.name && declarationOf(sources, made)) || typed
  if (!type) return makeError(call, leaf) ?? callOutside(call, leaf, made && packageOf(made))
  const instance = unknown('unknown', { prototype: made?.prototype ?? UNKNOWN_CLASS })
  constructAs(call, type, instance)
  return instance
}

/** Reads `new`. What the project's constructors keep in the instance is followed. */
export function construct(run: Run, frame: Frame, node: ts.NewExpression): Value {
  const all = leavesOf(evaluate(run, frame, node.expression))
  const classes = all.filter(isCallable)
  const { items: args, rest } = evaluateAll(run, frame, node.arguments ?? [])
  const call = { run, node, frame, args, rest, isWritten: true }
  const { ways } = run
  const leaves = classes.length > 0 ? classes : [all[0] ?? unknown()]
  return join(
    run,
    leaves.map((leaf) => armOf(run, ways, () => constructLeaf(call, leaf))),
  )
}
