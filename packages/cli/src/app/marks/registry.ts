import type { App, Link, Place } from '../route'

// What marked sources call while the app starts, and what is learnt from it.

type Fn = Link['fn']
/** Gives an argument of the function by its index, or its `this` for -1. It throws if that is not known. */
type Given = (index: number) => unknown
/** Evaluates an expression from inside a function without calling the function. */
type Thunk = (this: unknown, given: Given) => unknown

/** What can be evaluated of one function. */
interface Inside {
  /** The arguments of `extract` and `respond`. */
  readonly values: readonly [start: number, end: number, value: Thunk][]
  /** The calls that pass a parameter on. */
  readonly calls: readonly [callee: Thunk, receiver: Thunk | null, args: readonly (Thunk | null)[]][]
}

const places = new WeakMap<object, Place[]>()
const insides = new WeakMap<object, Inside & { readonly file: string }>()
const bindings = new WeakMap<object, { readonly target: Fn; readonly receiver: unknown }>()
const thunksAt = new Map<string, Thunk[]>()
const MOST_CALLS_DEEP = 6

/** The project's files that have run. */
export const loaded = new Set<string>()
/** The promises of the calls that stand at the top of a file, such as `main()`. */
export const started: Promise<unknown>[] = []

const keyOf = ({ file, start, end }: Place): string => `${start}:${end}:${file}`

/** Where `fn` was seen as a value, the first place first. */
export const placesOf = (fn: object): readonly Place[] => places.get(fn) ?? []

/** The function that `fn` was bound from, or `fn` itself. */
export const unbound = (fn: Fn): Fn => {
  const binding = bindings.get(fn)
  return binding ? unbound(binding.target) : fn
}

function see(value: unknown, place: Place): void {
  if (typeof value !== 'function') return
  const known = places.get(value)
  if (!known) places.set(value, [place])
  else if (!known.some(({ file, start, end }) => start === place.start && end === place.end && file === place.file)) {
    known.push(place)
  }
}

/** The calls that `markSource` writes into `file`. */
function marksFor(file: string) {
  loaded.add(file)
  const marks = {
    see<T>(start: number, end: number, value: T): T {
      see(value, { file, start, end })
      return value
    },
    /** A function takes its name from where it stands, which a mark around it prevents. */
    name: (value: object, name: string): object => Object.defineProperty(value, 'name', { value: name }),
    inside<T>(fn: T, inside: Inside): T {
      if (typeof fn === 'function') insides.set(fn, { ...inside, file })
      for (const [start, end, thunk] of inside.values) {
        const key = keyOf({ file, start, end })
        thunksAt.set(key, thunksAt.get(key) ?? [])
        thunksAt.get(key)?.push(thunk)
      }
      return fn
    },
    method(object: Record<string, unknown>, name: string, start: number, end: number, inside?: Inside): object {
      marks.see(start, end, object[name])
      if (inside) marks.inside(object[name], inside)
      return object
    },
    /** Stands in for `target` in `target.bind(receiver)`. */
    binder(start: number, end: number, target: Fn): unknown {
      if (typeof target !== 'function' || target.bind !== Function.prototype.bind) return target
      return {
        bind(receiver: unknown): Fn {
          const bound = target.bind(receiver)
          bindings.set(bound, { target, receiver })
          // Without `strictBindCallApply` the result has no type, so the target's place comes first.
          return marks.see(start, end, bound)
        },
      }
    },
    start(value: unknown): void {
      if (value instanceof Promise) started.push(value)
    },
  }
  return marks
}

const byFile = new Map<string, ReturnType<typeof marksFor>>()

/** What marked sources find on `globalThis`. */
export function marksOf(file: string): ReturnType<typeof marksFor> {
  const marks = byFile.get(file) ?? marksFor(file)
  byFile.set(file, marks)
  return marks
}

function unknown(): never {
  throw new Error('This is known only in a request')
}

function evaluate(thunk: Thunk | null | undefined, given: Given): unknown {
  return thunk ? thunk.call(attempt(() => given(-1))?.value, given) : unknown()
}

function attempt(get: () => unknown): { value: unknown } | undefined {
  try {
    return { value: get() }
  } catch {
    return undefined
  }
}

/** The value at `place` for each way in which `fn` gets there. */
function reach(place: Place, fn: unknown, given: Given, path: readonly unknown[]): ReturnType<typeof attempt>[] {
  if (typeof fn !== 'function' || path.includes(fn) || path.length > MOST_CALLS_DEEP) return []
  const binding = bindings.get(fn)
  if (binding) return reach(place, binding.target, (index) => (index < 0 ? binding.receiver : given(index)), path)
  const inside = insides.get(fn)
  if (!inside) return []
  const own = inside.file === place.file && inside.values.find(([from, to]) => from === place.start && to === place.end)
  if (own) return [attempt(() => evaluate(own[2], given))]
  return inside.calls.flatMap(([callee, receiver, args]) => {
    const passed: Given = (index) =>
      index >= args.length ? undefined : evaluate(index < 0 ? receiver : args[index], given)
    return reach(place, attempt(() => evaluate(callee, given))?.value, passed, [...path, fn])
  })
}

function isSame(a: unknown, b: unknown): boolean {
  if (a === b) return true
  if (a?.constructor !== Object || b?.constructor !== Object) return false
  const entries = Object.entries(a)
  return entries.length === Object.keys(b).length && entries.every(([key, value]) => Reflect.get(b, key) === value)
}

/** See {@link App.argumentAt}. */
export const argumentAt: App['argumentAt'] = (place, owner) => {
  const reached = reach(place, owner, unknown, [])
  const all =
    reached.length > 0 ? reached : thunksAt.get(keyOf(place))?.map((thunk) => attempt(() => evaluate(thunk, unknown)))
  const first = all?.[0]
  return first && all.every((other) => other && isSame(other.value, first.value)) ? first : undefined
}
