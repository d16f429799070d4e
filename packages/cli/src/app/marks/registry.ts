import type { Place } from '../route'

// What marked sources call while the app starts, and what is learnt from it.

/** One function that the project's sources have made. A factory makes many from one place. */
export interface Closure {
  readonly place: Place
  /** The names that it takes from outside. */
  readonly names: readonly string[]
  /** The present value of one of them. It throws if there is none. */
  scope(name: string): unknown
  /** The calls during which it was made, the innermost first. Kept only for one inside a generic function or class. */
  readonly madeIn: Place[]
}

const MOST_CALLS_DEEP = 12
const MOST_GENERIC = 100_000

const places = new WeakMap<object, Place[]>()
const closures = new WeakMap<object, Closure>()
/** Null where there are several. */
const byPlace = new Map<string, Closure | null>()
const generic: Closure[] = []
/** The calls that have begun and not returned, the innermost last. */
const underWay: Place[] = []

/** The project's files that have run. */
export const loaded = new Set<string>()
/** The promises of the calls that stand at the top of a file, such as `main()`. */
export const started: Promise<unknown>[] = []
/** What the app has caught of its own start, as in `main().catch(log)`. */
export const caught: unknown[] = []

const keyOf = ({ file, start, end }: Place): string => `${start}:${end}:${file}`

/** Where `fn` was seen as a value, the first place first. */
export const placesOf = (fn: object): readonly Place[] => places.get(fn) ?? []

/** The project's call that is running now, such as the `app.use(…)` that is adding middleware. */
export const currentCall = (): Place | undefined => underWay.at(-1)

/** Undefined for a function that no marked source has made. */
export const closureOf = (fn: object): Closure | undefined => closures.get(fn)

/** The function that is written at `place`, if just one was made of it. */
export const closureAt = (place: Place): Closure | undefined => byPlace.get(keyOf(place)) ?? undefined

function see(value: unknown, place: Place): void {
  if (typeof value !== 'function') return
  const known = places.get(value)
  if (!known) places.set(value, [place])
  else if (!known.some(({ file, start, end }) => start === place.start && end === place.end && file === place.file)) {
    known.push(place)
  }
}

type About = [start: number, end: number, names: string[], scope: Closure['scope'], isInGeneric: boolean]

/** The calls that `markSource` writes into `file`. */
function marksFor(file: string) {
  const marks = {
    see<T>(start: number, end: number, value: T): T {
      see(value, { file, start, end })
      return value
    },
    /** A function takes its name from where it stands, which a mark around it prevents. */
    name: (value: object, name: string): object => Object.defineProperty(value, 'name', { value: name }),
    written<T>(fn: T, ...[start, end, names, scope, isInGeneric]: About): T {
      const closure = { place: { file, start, end }, names, scope, madeIn: [] }
      const key = keyOf(closure.place)
      byPlace.set(key, byPlace.has(key) ? null : closure)
      if (typeof fn === 'function') closures.set(fn, closure)
      if (isInGeneric && generic.length < MOST_GENERIC) generic.push(closure)
      return fn
    },
    method(object: Record<string, unknown>, name: string, ...about: About): object {
      marks.see(about[0], about[1], marks.written(marks.getter(object, name) ?? object[name], ...about))
      return object
    },
    getter: (holder: object, name: string): unknown => Object.getOwnPropertyDescriptor(holder, name)?.get,
    /** Read before a call, so that `call` knows which functions were made during it. */
    clock(start: number, end: number): number {
      underWay.push({ file, start, end })
      return generic.length
    },
    call<T>(start: number, end: number, since: number, value: T): T {
      // The calls above it have thrown.
      const depth = underWay.findLastIndex((call) => call.start === start && call.end === end && call.file === file)
      if (depth >= 0) underWay.length = depth
      for (let index = since; index < generic.length; index++) {
        const { madeIn } = generic[index] as Closure
        if (madeIn.length < MOST_CALLS_DEEP) madeIn.push({ file, start, end })
      }
      return value
    },
    caught: (thrown: unknown): void => void caught.push(thrown),
    catching(handler: unknown): unknown {
      if (typeof handler !== 'function') return handler
      return (thrown: unknown) => {
        marks.caught(thrown)
        return handler(thrown)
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
  loaded.add(file)
  return marks
}

/** For a function that is made anew from its text, and so is in no file. They note nothing. */
export const IDLE_MARKS: ReturnType<typeof marksFor> = {
  ...marksFor(''),
  see: (_start, _end, value) => value,
  written: (fn) => fn,
  method: (object) => object,
  clock: () => 0,
  call: (_start, _end, _since, value) => value,
}
