import type { Place } from '../app/route'
import type { Tag } from '../types/tags'
import type { Mistakes } from './mistakes'
import type { Part } from './parts'
import type { Layer, RouteTags } from './route-tags'
import { securityOf } from './security'

/** What a linter lets an operation's id have. */
const URL_SAFE = /^[\w.~:/?#[\]@!$&'()*+,;=-]+$/

/** The nearest layer first. */
const layersOf = ({ own, behind }: RouteTags): Layer[] => [...own, ...[...behind].reverse()]

const named = ({ tags }: Layer, name: string): Tag[] => tags.filter((tag) => tag.name === name)

function refuse({ place, isForeign }: Tag, text: string, mistakes: Mistakes): void {
  if (!isForeign) mistakes.add(place, text)
}

/** Whether `@hidden` holds for a route. Text after it is a reason. */
export function isHidden(tags: RouteTags, mistakes: Mistakes): boolean {
  const found = layersOf(tags).flatMap((layer) => named(layer, 'hidden'))
  const denied = found.filter(({ value }) => /^(false|no)$/i.test(value))
  for (const tag of denied) refuse(tag, '@hidden takes no value. Remove the tag to show the route', mistakes)
  return found.length > denied.length
}

/** Why the security that a route inherits may not be its own. */
export const doubtsOf = ({ own, behind }: RouteTags): NonNullable<Layer['doubt']>[] =>
  own.some((layer) => named(layer, 'security').length > 0) ? [] : behind.flatMap(({ doubt }) => doubt ?? [])

function tagNames(tag: Tag, mistakes: Mistakes): string[] {
  // express-jsdoc-swagger lets a description follow a dash.
  const list = (tag.value.split(' - ')[0] as string).replace(/^\[(.*)\]$/, '$1')
  const names = list
    .split(',')
    .map((name) => name.trim())
    .filter(Boolean)
  if (names.length === 0) refuse(tag, '@tags takes names with commas between them, such as "Users, Admin"', mistakes)
  return names
}

/** The members of an operation that comments give, and where its id is written. */
export function saidOf(
  tags: RouteTags,
  schemes: Part,
  mistakes: Mistakes,
): { members: Part; idPlace: Place | undefined } {
  const names = layersOf(tags)
    .map((layer) => named(layer, 'tags').flatMap((tag) => tagNames(tag, mistakes)))
    .find(({ length }) => length > 0)
  const [id] = tags.own.flatMap((layer) => named(layer, 'operationId'))
  const isSound = id && URL_SAFE.test(id.value)
  if (id && !isSound)
    refuse(id, `@operationId takes one word of ASCII, such as readUser, and has "${id.value}"`, mistakes)
  const security = securityOf(tags, schemes, mistakes)
  return {
    members: {
      ...(isSound && { operationId: id.value }),
      ...tags.about,
      ...(names && { tags: [...new Set(names)] }),
      ...(security && { security }),
    },
    idPlace: isSound ? id.place : undefined,
  }
}
