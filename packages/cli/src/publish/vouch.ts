import type { Chain, Step } from '../document/chain'
import type { Doubt, Read } from '../reader/reading'
import { type Base, operationIn } from './bases'
import { hasOpenPart, isBlank } from './compare'
import { ENFORCER } from './enforced'
import { itemsOf, type Part, partOf, partsOf, reachedFrom, resolved } from './parts'

// Where a base describes what the code leaves open, the author's word is taken, as with `@answers`.

interface Described {
  readonly hasBody: boolean
  /** Where it has parameters with a schema. */
  readonly locations: readonly unknown[]
  readonly statuses: readonly string[]
  /** Whether its inputs are those that express-openapi-validator enforces. */
  readonly isEnforced: boolean
  /** Whether it describes the whole operation, and does not only add to it. */
  readonly isWhole: boolean
}

const LOCATIONS: Part = { query: 'query', headers: 'header', cookies: 'cookie' }

const hasSchema = ({ content }: Part): boolean =>
  partsOf(content).some(([type, { schema }]) => !isBlank(schema) || !/json|form|\*/.test(type))

function describedBy(bases: readonly Base[], { route }: Chain): Described {
  const all = bases.flatMap((base) => {
    const operation = operationIn(base, route.path, route.method)
    const inline = (part: unknown): Part => resolved(base.document, partOf(part))
    return operation ? { base, operation, inline } : []
  })
  const written = all.filter(({ base }) => !base.isOfRouteSchemas)
  const responses = written.flatMap(({ operation, inline }) =>
    partsOf(operation.responses).map(([status, each]) => ({ status, response: inline(each) })),
  )
  return {
    hasBody: all.some(({ operation, inline }) => hasSchema(inline(operation.requestBody))),
    locations: all
      .flatMap(({ operation, inline }) => itemsOf(operation.parameters).map(inline))
      .filter(({ schema, content }) => schema ?? content)
      .map((each) => each.in),
    statuses: responses.map(({ status }) => status),
    isEnforced: all.some(({ base }) => base.by === ENFORCER),
    isWhole: responses.some(
      ({ status, response }) => /^[23]/.test(status) && (hasSchema(response) || /^(204|3..)$/.test(status)),
    ),
  }
}

function isDescribed({ part, name, checker }: Read, described: Described): boolean {
  const { hasBody, locations, statuses, isWhole, isEnforced } = described
  // It checks requests against that very document.
  if (checker === ENFORCER) return isEnforced || statuses.length > 0
  if (checker || part === 'request') return hasBody || isWhole || locations.includes('query')
  if (part in LOCATIONS) return name === undefined && locations.includes(LOCATIONS[part])
  return part !== 'params' && hasBody
}

function vouchedDoubt(doubt: Doubt, { link }: Step, { statuses, isWhole }: Described): Doubt {
  const numbers = doubt.opens.filter((opening) => typeof opening === 'number')
  if (numbers.length > 0 && numbers.every((status) => statuses.includes(String(status))))
    return { ...doubt, opens: numbers, text: undefined }
  // The handler is a package's, or cannot be read.
  const isAll = link.role === 'handler' && isWhole && doubt.opens.includes('all') && doubt.hidesResults
  return isAll ? { ...doubt, opens: statuses.map(Number).filter(Boolean), text: undefined } : doubt
}

/** The chain without the doubts that a base answers. */
export function vouchedChain(bases: readonly Base[], chain: Chain): Chain {
  if (bases.length === 0) return chain
  const described = describedBy(bases, chain)
  const steps = chain.steps.map((step) => {
    const { reads, doubts } = step.reading
    const reading = {
      ...step.reading,
      reads: reads.flatMap((read) => {
        if (!isDescribed(read, described)) return read
        // What is enforced counts for more than a type that nothing checks.
        if (described.isEnforced && read.part === 'body') return []
        // What may be any input says nothing once the inputs are known.
        return read.checker || read.part === 'request' ? [] : { ...read, isVouched: true }
      }),
      doubts: doubts.map((doubt) => vouchedDoubt(doubt, step, described)),
    }
    return reads.length + doubts.length > 0 ? { ...step, reading } : step
  })
  return { ...chain, steps }
}

/** The schemas of those responses that are left open, by status. Of an error, only a body that is open as a whole counts. */
function openStatuses(document: Part, operation: Part): string[] {
  const isOpen = (status: string, { schema = {} }: Part): boolean =>
    Number(status) < 400 ? hasOpenPart(document, schema) : isBlank(schema)
  return partsOf(operation.responses).flatMap(([status, response]) =>
    partsOf(resolved(document, response).content).some(([type, media]) => /json|\*/.test(type) && isOpen(status, media))
      ? status
      : [],
  )
}

/**
 * Whether the bases have described all the answers of an operation that its types leave open. `excused` are the statuses
 * that are open for a cause with a warning of its own, or with none.
 */
export function isClosed(before: [Part, Part], after: [Part, Part], excused: (status: string) => boolean): boolean {
  const [was, is] = [before, after].map((each) => openStatuses(...each).filter((status) => !excused(status))) as [
    string[],
    string[],
  ]
  if (was.length === 0 || is.length > 0) return false
  // A named type is reported once, for the first route that sends it.
  const [document] = after
  const schemas = partOf(partOf(document.components).schemas)
  return [...reachedFrom(before[0], { responses: before[1].responses })].every((reference) => {
    const name = reference.split('/').at(-1) as string
    return (
      !schemas[name] ||
      !hasOpenPart(before[0], { $ref: reference }) ||
      !hasOpenPart(document, schemas[name]) ||
      /Error/.test(name)
    )
  })
}
