import { err, ok } from 'neverthrow'
import { isObject, isString } from '../util/values'
import { type Layouts, type Leaf, type Place, placesOf, type SlotName } from './layout'
import type { Shape } from './shape'

type Constant = Extract<Place, { constant: unknown }>

const valueAt = (body: unknown, { path }: Place): unknown =>
  path.reduce((parent, key) => (isObject(parent) && Object.hasOwn(parent, key) ? parent[key] : undefined), body)

const isConstant = (place: Place | undefined): place is Constant => !!place && 'constant' in place
const slotOf = (place: Place | undefined): SlotName | undefined => (place as Leaf | undefined)?.slot
const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b)

/** One side of a shape, as the reader sees it beside the other. */
class Side {
  private readonly constants: Constant[]
  /** The constants that a body must have, to be of this side. */
  private readonly signs: Constant[]
  /** False if any body fits this side, as for a bare payload. */
  readonly isMarked: boolean

  constructor(
    private readonly places: readonly Place[],
    private readonly other: readonly Place[],
  ) {
    this.constants = places.filter(isConstant)
    const differing = this.constants.filter((place) => isConstant(this.facing(place)) && !this.isShared(place))
    // A null, or text where the other side has its message, only fills a place. Servers vary it.
    const isFiller = (place: Constant): boolean => place.constant === null || slotOf(this.facing(place)) === 'message'
    this.signs = differing.length ? differing : this.constants.filter((place) => !isFiller(place))
    const isRequired = (place: Place): boolean =>
      slotOf(place) === 'message' || (slotOf(place) === 'value' && !!place.path.length)
    this.isMarked = this.signs.length > 0 || places.some(isRequired)
  }

  private facing(place: Place): Place | undefined {
    return this.other.find(({ path }) => isSame(path, place.path))
  }

  private isShared(place: Constant): boolean {
    const opposite = this.facing(place)
    return isConstant(opposite) && isSame(place.constant, opposite.constant)
  }

  /** True if every body of the other side fits this one as well. */
  get coversOther(): boolean {
    const payload = this.places.find((place) => slotOf(place) === 'value')
    return (
      !!payload &&
      (!payload.path.length || !!this.facing(payload)) &&
      this.constants.every((place) => this.isShared(place))
    )
  }

  get(body: unknown, slot: SlotName): unknown {
    const place = this.places.find((each) => slotOf(each) === slot)
    return place && valueAt(body, place)
  }

  fits(body: unknown): boolean {
    return this.places.every((place) => {
      const value = valueAt(body, place)
      if (isConstant(place))
        return !this.signs.includes(place) || (value !== undefined && isSame(value, place.constant))
      if (place.accepts) return place.accepts(value)
      return place.slot === 'message' ? isString(value) : place.slot !== 'value' || value !== undefined
    })
  }

  /** True if the body has this side's fillers too, as far as it has those members. */
  isExact(body: unknown): boolean {
    return this.constants.every((place) => {
      const value = valueAt(body, place)
      return value === undefined || isSame(value, place.constant)
    })
  }
}

/** Reads bodies back. It tells a success from an error by their constants and members, and where both fit, by the head. */
export function readersOf(layouts: Layouts): Pick<Shape, 'read' | 'readMeta' | 'needsStatus'> {
  const [successPlaces, failurePlaces] = layouts.map((layout) => placesOf(layout)) as [Place[], Place[]]
  const success = new Side(successPlaces, failurePlaces)
  const failure = new Side(failurePlaces, successPlaces)
  return {
    read(body, { status, failed = status >= 400 }) {
      const details = failure.get(body, 'details')
      // A layout with nothing to mark it fits any body, so it matches only if the status and headers agree.
      const succeeds = success.fits(body) && (success.isMarked || !failed)
      const fails = failure.fits(body) && (failure.isMarked || failed)
      const unlikeSuccess = failed || (success.isMarked && (details !== undefined || !success.isExact(body)))
      if (fails && (!succeeds || (unlikeSuccess && failure.isExact(body)))) {
        const message = failure.get(body, 'message') as string | undefined
        return err({ code: failure.get(body, 'code'), message: message ?? '', details })
      }
      return succeeds ? ok(success.get(body, 'value')) : undefined
    },
    readMeta: (body) => success.get(body, 'meta'),
    needsStatus: success.coversOther,
  }
}
