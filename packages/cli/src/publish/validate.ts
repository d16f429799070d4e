import type { ErrorObject } from 'ajv'
import { isRecord } from '../document/schemas'
import { newAjv } from './misfit'
import type { Mistakes } from './mistakes'
import { itemsOf, operationsOf, own, type Part, partOf, partsOf, placeIn, resolved, stepsOf, walkParts } from './parts'

/** A copy with stand-ins for the members that OpenAPI requires and that the code can give. */
function completed(document: Part): Part {
  const copy = structuredClone(document)
  const fill = (part: unknown, members: Part): void => {
    if (isRecord(part) && !('$ref' in part)) Object.assign(part, { ...members, ...part })
  }
  fill(copy, { info: {}, paths: {} })
  fill(copy.info, { title: '', version: '' })
  walkParts(copy, (part, isSchema) => {
    if (isSchema) return
    fill(part.responses, { default: {} })
    for (const [, response] of partsOf(part.responses)) fill(response, { description: '' })
    for (const body of [part.requestBody, ...Object.values(partOf(part.requestBodies))]) fill(body, { content: {} })
    for (const each of [part.parameters, part.headers].flatMap((all) => Object.values(Object(all)).filter(isRecord)))
      fill(each, { ...(!each.content && { schema: {} }), ...(each.in === 'path' && { required: true }) })
  })
  return copy
}

/** Reports the deepest of the errors, since those above it only repeat it. Gives the way to it, if it is a stray member. */
function report(root: Part, errors: readonly ErrorObject[], mistakes: Mistakes, what: string): string[] | undefined {
  const [error] = [...errors].sort((a, b) => stepsOf(b.instancePath).length - stepsOf(a.instancePath).length)
  const { instancePath = '', params = {}, message, propertyName } = error ?? {}
  const stray: string | undefined = params.unevaluatedProperty ?? params.additionalProperty ?? propertyName
  const steps = [...stepsOf(instancePath), ...(stray === undefined ? [] : [stray])]
  let place = placeIn(root)
  let part: unknown = root
  for (const step of steps) {
    place = placeIn(part, step) ?? place
    part = own(part, step)
  }
  const choices = Array.isArray(params.allowedValues) ? `: ${params.allowedValues.join(', ')}` : ''
  const hint = params.type === 'string' && typeof part === 'number' ? '. Put it in quotes' : ''
  const problem =
    stray === undefined ? `${message}${choices}${hint}` : 'is not allowed there. Correct its name, or remove it'
  mistakes.add(place, `The base is no valid OpenAPI: ${what}${steps.join('.')} ${problem}`)
  return stray === undefined ? undefined : steps
}

function checkParameters(document: Part, mistakes: Mistakes): void {
  for (const { path, item, operation } of operationsOf(document)) {
    for (const list of [item.parameters, operation.parameters]) {
      const seen = new Set<string>()
      for (const given of itemsOf(list)) {
        const { name, in: location } = resolved(document, given)
        if (location === 'path' && !path.includes(`{${name}}`))
          mistakes.add(placeIn(given), `The path ${path} has no parameter {${name}}. Correct its name`)
        if (name !== undefined && seen.has(`${location} ${name}`))
          mistakes.add(placeIn(given), `The parameter "${name}" is listed twice. Remove one`)
        seen.add(`${location} ${name}`)
      }
    }
  }
}

/** Holds the base file against OpenAPI's own schema, and its schemas against that of JSON Schema. */
export async function validateBase(document: Part, mistakes: Mistakes): Promise<void> {
  if (document.openapi !== '3.1.0') {
    mistakes.add(placeIn(document, 'openapi'), `The base has openapi: ${document.openapi}. Write 3.1.0, or 3.0.3`)
    return
  }
  const { Validator } = await import('@seriousme/openapi-schema-validator')
  const validator = new Validator({ logger: false, code: { optimize: false } })
  const copy = completed(document)
  for (;;) {
    // A text is about a reference, which may yet lead to an inferred component.
    const { errors } = await validator.validate(copy)
    if (!Array.isArray(errors)) break
    // The validator stops at the first error. Past a stray member it can go on.
    const steps = report(document, errors, mistakes, '')
    const holder = steps?.slice(0, -1).reduce<unknown>(own, copy)
    const name = steps?.at(-1) as string
    if (own(holder, name) === undefined) return
    delete (holder as Part)[name]
  }
  checkParameters(document, mistakes)

  const ajv = newAjv()
  walkParts(document, (part, isSchema) => {
    if (isSchema) return
    for (const schema of [part.schema, ...Object.values(partOf(part.schemas))].filter(isRecord)) {
      const { $schema: _, ...rest } = schema
      if (!ajv.validateSchema(rest)) report(schema, ajv.errors ?? [], mistakes, "a schema's ")
    }
  })
}
