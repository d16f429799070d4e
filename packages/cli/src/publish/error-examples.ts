import { createResponder, err, type RespError, type Responder } from '@resp-result/core'
import { variantInfo } from '@resp-result/core/internal'
import ts from 'typescript'
import type { Answers } from '../document/answers'
import { builtIn, type Failure } from '../document/failures'
import type { Responses } from '../document/responses'
import { mapValues } from '../document/schemas'
import { literalOf, propertyType } from '../types/members'
import type { Sources } from '../types/program'
import { walk } from '../types/syntax'

/** What of a variant's definition can be read from its types. */
interface Spec {
  readonly httpCode: unknown
  readonly code: unknown
  /** Undefined if they are computed. */
  readonly messages: Pick<RespError, 'respMessage'> & { readonly logMessage?: string | undefined }
  readonly isConstant: boolean
}

function specsByTag({ checker, files }: Sources): Map<string, Spec[]> {
  const byTag = new Map<string, Spec[]>()
  for (const file of files.filter(({ text }) => text.includes('defineErrors'))) {
    walk(file, (node) => {
      if (!ts.isCallExpression(node) || !/(^|\.)defineErrors$/.test(node.expression.getText())) return
      const [parameter] = checker.getResolvedSignature(node)?.parameters ?? []
      for (const variant of parameter ? checker.getTypeOfSymbol(parameter).getProperties() : []) {
        const spec = checker.getTypeOfSymbol(variant)
        const has = (name: string): boolean =>
          !!spec.getProperty(name)?.declarations?.some((each) => files.includes(each.getSourceFile()))
        const value = (name: string): unknown => {
          const type = has(name) ? propertyType(checker, spec, name) : undefined
          return type && literalOf(checker, type)
        }
        const [logMessage, respMessage] = [value('logMessage'), value('respMessage')] as (string | undefined)[]
        const code = has('extraMessage') ? value('extraMessage') : variant.name
        const isConstant = code !== undefined && !has('details') && (!has('respMessage') || respMessage !== undefined)
        const found = {
          httpCode: has('httpCode') ? value('httpCode') : 500,
          code,
          messages: { logMessage, respMessage },
          isConstant,
        }
        byTag.set(variant.name, [...(byTag.get(variant.name) ?? []), found])
      }
    })
  }
  return byTag
}

/** The body that a responder sends, with the request, the time and a computed log message as in the `trial`. */
function bodyIn({ config }: Responder, error: object, trial: number): { status: number; text: unknown } {
  const { contentTypes: _, ...rest } = config
  const quiet = createResponder({ ...rest, onError() {}, onResponse() {} })
  const mark = `trial${trial}`
  const real = Date
  const now = (): number => trial * 40_000_000_001
  globalThis.Date = new Proxy(real, {
    construct: (target, args, maker) => Reflect.construct(target, args.length > 0 ? args : [now()], maker),
    get: (target, key) => (key === 'now' ? now : Reflect.get(target, key)),
  })
  try {
    const given = Object.entries(error).filter(([, value]) => value !== undefined)
    const sample = { logMessage: mark, ...Object.fromEntries(given) }
    const { status, body } = quiet.render(err(sample), { method: mark, path: `/${mark}`, id: mark, header: () => mark })
    return { status, text: body }
  } finally {
    globalThis.Date = real
  }
}

/** Makes the function that gives each error whose public part is constant its real body as an example. */
export function errorExamples(sources: Sources): (responses: Responses, answers: Answers) => Responses {
  let specs: Map<string, Spec[]> | undefined
  const known = new Map<Responder, Map<string, { status: number; value: unknown } | undefined>>()

  function sampleOf({ name, source }: Failure): object | undefined {
    const info = variantInfo(source)
    // The library gives a refused body details, though its variant has none.
    const isExplained = name === 'MalformedBody' || name === 'UnsupportedMediaType'
    if (info) return info.hasDetails || !info.respMessage || isExplained ? undefined : info
    const { error, details, codeVaries } = Object(source)
    if (!error || details || codeVaries) return undefined
    specs ??= specsByTag(sources)
    const alike = (specs.get(error.tag) ?? []).filter(
      ({ httpCode, code }) => httpCode === error.httpCode && code === error.extraMessage,
    )
    // Two sets may each have such a variant, and the type does not tell which this is.
    const [spec] = new Set(alike.map((each) => JSON.stringify(each))).size === 1 ? alike : []
    return spec?.isConstant ? { ...error, ...spec.messages } : undefined
  }

  function exampleOf(responder: Responder, failure: Failure): { status: number; value: unknown } | undefined {
    const sample = sampleOf(failure)
    if (!sample) return undefined
    try {
      const [first, second] = [bodyIn(responder, sample, 1), bodyIn(responder, sample, 2)]
      return first.text === second.text ? { status: first.status, value: JSON.parse(String(first.text)) } : undefined
    } catch {
      // The shape does not write JSON.
      return undefined
    }
  }

  return (responses, { byResponder }) => {
    const examples = [...byResponder].flatMap(([responder, { failures }]) => {
      const own = known.get(responder) ?? new Map()
      known.set(responder, own)
      return [...failures, builtIn('Internal')].flatMap((failure) => {
        if (!own.has(failure.key)) own.set(failure.key, exampleOf(responder, failure))
        const example = own.get(failure.key)
        return example ? { ...example, name: failure.name } : []
      })
    })
    return mapValues(responses, (response, status) => {
      const here = examples
        .filter((example) => String(example.status) === status)
        .sort((a, b) => (a.name < b.name ? -1 : 1))
      const types = Object.keys(response.content ?? {}).filter((each) => /json$/.test(each))
      const type = types.find((each) => each.includes('problem')) ?? types[0]
      // Under `errorStatus`, an error would stand as the example of a success.
      if (here.length === 0 || !type || Number(status) < 400) return response
      const media = {
        ...response.content?.[type],
        examples: Object.fromEntries(here.map(({ name, value }) => [name, { value }])),
      }
      return { ...response, content: { ...response.content, [type]: media } }
    })
  }
}
