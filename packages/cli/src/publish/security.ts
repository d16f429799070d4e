import { isDeepStrictEqual } from 'node:util'
import type { App } from '../app/route'
import { unique } from '../document/schemas'
import type { Tag } from '../types/tags'
import type { Base } from './bases'
import type { Mistakes } from './mistakes'
import { itemsOf, operationsOf, own, type Part, partOf, partsOf, placeIn } from './parts'
import type { Layer, RouteTags } from './route-tags'
import { nearest } from './spelling'

/** The schemes that a request must pass together, each with its scopes. */
type Requirement = Record<string, string[]>

/** The schemes that need no base. */
export const BUILT_IN: Part = { bearer: { type: 'http', scheme: 'bearer' }, basic: { type: 'http', scheme: 'basic' } }

/** Why a name is no scheme, and the fix. */
function unknownScheme(name: string, schemes: Part, isTag = false): string {
  const meant = nearest(name, [...Object.keys(schemes), ...(isTag ? ['none'] : [])])
  const fix = meant
    ? `Write "${meant}"`
    : `Declare it under components.securitySchemes in the file of --base, or use one of ${Object.keys(schemes).join(', ')}`
  return `There is no security scheme "${name}". ${fix}`
}

/** The schemes that may be named. It reports any other that the base file asks for. */
export function schemesOf(app: App, bases: readonly Base[], mistakes: Mistakes): Part {
  const declared = bases.map(({ document }) => partOf(document.components).securitySchemes)
  const schemes: Part = Object.assign({}, BUILT_IN, app.securitySchemes, ...declared)
  for (const { document } of bases.filter(({ by }) => by === 'file')) {
    const holders = [document, ...operationsOf(document).map(({ operation }) => operation)]
    for (const requirement of holders.flatMap(({ security }) => itemsOf(security)))
      for (const name of Object.keys(requirement))
        if (!own(schemes, name)) mistakes.add(placeIn(requirement, name), unknownScheme(name, schemes))
  }
  return schemes
}

/** Undefined for a tag that cannot be used, which is reported. */
function requirementOf({ value, place, isForeign }: Tag, schemes: Part, mistakes: Mistakes): Requirement | undefined {
  const [name = '', ...scopes] = value.split(/[\s,]+/).filter(Boolean)
  const scheme = own(schemes, name)
  const isSentence =
    /[.!?:]$|[{[]|^-|\s-\s/.test(value) ||
    (/^[A-Z][a-z]*$/.test(name) && !scheme && scopes.some((word) => /^[a-z]+$/.test(word)))
  const flows = partsOf(partOf(scheme).flows)
  const declared = flows.flatMap(([, flow]) => Object.keys(partOf(flow.scopes)))
  const stray = flows.length > 0 ? scopes.find((scope) => !declared.includes(scope)) : undefined
  let problem: string | undefined
  if (name === '' || isSentence)
    problem = '@security takes a scheme and its scopes, such as "bearer read:users", or "none"'
  else if (name === 'none') problem = scopes.length > 0 ? '@security none takes no scopes. Remove them' : undefined
  else if (!scheme) problem = unknownScheme(name, schemes, true)
  else if (stray) problem = `The scheme "${name}" has no scope "${stray}". It has ${declared.join(', ') || 'none'}`
  if (!problem) return name === 'none' ? {} : { [name]: scopes }
  // It was written for a reader or for another tool, and must not stop the command.
  if (isForeign || isSentence) mistakes.warn(place, '@security', `${problem}. This tag is left out.`)
  else mistakes.add(place, problem)
  return undefined
}

function together(a: Requirement, b: Requirement): Requirement {
  const names = Object.keys({ ...a, ...b })
  const scopesOf = (name: string): string[] => [a, b].flatMap((each) => (own(each, name) as string[] | undefined) ?? [])
  return Object.fromEntries(names.map((name) => [name, [...new Set(scopesOf(name))]]))
}

const isPublic = (choices: readonly Requirement[]): boolean => choices.every((each) => Object.keys(each).length === 0)

/** The `security` of a route. Its own tags hold alone. Else a request must pass all that the route is behind. */
export function securityOf(
  { own: near, behind }: RouteTags,
  schemes: Part,
  mistakes: Mistakes,
): Requirement[] | undefined {
  const choicesOf = ({ tags }: Layer): Requirement[] =>
    tags.flatMap<Requirement>((tag) => (tag.name === 'security' && requirementOf(tag, schemes, mistakes)) || [])

  /** The ways to pass all of some layers, which share their first `depth` options. None if they say nothing. */
  function waysThrough(layers: readonly Layer[], depth: number): Requirement[] {
    const groups: Requirement[][] = []
    for (const layer of layers) {
      const among = layer.options?.[depth]?.among
      const rivals = layers.filter(({ options }) => options?.[depth]?.among === among)
      const indexOf = ({ options }: Layer): number | undefined => options?.[depth]?.index
      const choices = among
        ? [...new Set(rivals.map(indexOf))].flatMap((index) =>
            waysThrough(
              rivals.filter((rival) => indexOf(rival) === index),
              depth + 1,
            ),
          )
        : choicesOf(layer)
      if (choices.length === 0) continue
      if (isPublic(choices) && !layer.isCalled && !among) groups.length = 0
      if (layer.isOptional) choices.push({})
      // A route may meet one tag twice, in a guard and in its handler.
      if (!groups.some((group) => isDeepStrictEqual(group, choices))) groups.push(choices)
    }
    return groups.length > 0 ? groups.reduce((all, group) => all.flatMap((a) => group.map((b) => together(a, b)))) : []
  }

  const choices = [...near.map(choicesOf), waysThrough(behind, 0)].find(({ length }) => length > 0)
  return choices && (isPublic(choices) ? [] : unique(choices))
}
