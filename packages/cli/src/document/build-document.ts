import { dirname } from 'node:path'
import type { App } from '../app/route'
import type { Job, Outcome, Progress } from '../job'
import { type Base, readBases } from '../publish/bases'
import { finish } from '../publish/finish'
import { keyOf, mergeBases } from '../publish/merge-document'
import { Mistakes } from '../publish/mistakes'
import { type IdSource, settleIds } from '../publish/operation-ids'
import { operationsOf, own, type Part, partOf, placeIn, walkParts } from '../publish/parts'
import { isAboutHidden } from '../publish/route-tags'
import { schemesOf } from '../publish/security'
import { warnOfUnread } from '../publish/unread-tags'
import { isClosed } from '../publish/vouch'
import { createReader } from '../reader/read-link'
import { hiddenErrors } from '../types/commit-if-ok'
import { manifestOf } from '../types/library'
import { MemberTags } from '../types/member-tags'
import { placeOf, type Sources } from '../types/program'
import { contextsOf } from './context'
import { type Draft, drafter } from './draft'
import { listed } from './listed'
import { Warnings } from './warnings'

/** Tells a warning that one value or one answer is left open from one about all the errors or answers of a route. */
const OPENS_ONE = /\bis left open\b/

function infoOf(entry: string): object {
  const { name, version, description } = manifestOf(dirname(entry))
  return {
    title: typeof name === 'string' ? name : 'API',
    version: typeof version === 'string' ? version : '0.0.0',
    ...(typeof description === 'string' && description && { description }),
  }
}

function idSources(drafts: ReadonlyMap<string, Draft>, bases: readonly Base[]): Map<string, IdSource> {
  const sources = new Map([...drafts].flatMap(([key, { idSource }]) => (idSource ? [[key, idSource] as const] : [])))
  for (const { document, by } of bases) {
    for (const { method, path, operation } of operationsOf(document)) {
      if (operation.operationId === undefined) continue
      const key = keyOf(method, path)
      const { place, statement = key } = drafts.get(key) ?? {}
      const inFile = placeIn(operation, 'operationId')
      sources.set(
        key,
        by === 'file' ? { by: 'author', place: inFile, statement: key } : { by: 'app', place, statement },
      )
    }
  }
  return sources
}

/** Passes on the warnings of a draft, but for those about answers that a base has described. */
function warnOf(
  { route, warnings: waiting, doubted, isUnbounded }: Draft,
  inferred: Part,
  document: Part,
  warnings: Warnings,
): void {
  const inside = (each: Part): [Part, Part] => [each, partOf(own(own(each.paths, route.path), route.method))]
  const isExcused = (status: string): boolean =>
    status === 'default' ||
    status === '500' ||
    doubted.includes(Number(status)) ||
    (Number(status) >= 400 && isUnbounded(status))
  const isAnswered =
    document !== inferred && waiting.length > 0 && isClosed(inside(inferred), inside(document), isExcused)
  for (const { node, text, isOfAnswer } of waiting)
    if (!(isAnswered && isOfAnswer && OPENS_ONE.test(text) && !/error|details/i.test(text)))
      warnings.add(route, node, text)
}

/** Writes OpenAPI 3.1 for an app. What cannot be known is left open, and reported. */
export async function buildDocument(
  app: App,
  sources: Sources,
  { entry, base }: Job,
  progress: Progress,
): Promise<Outcome> {
  const mistakes = new Mistakes()
  const bases = await readBases(app, base, mistakes)
  const schemes = schemesOf(app, bases, mistakes)
  const memberTags = new MemberTags(mistakes)
  const { components, contextOf } = contextsOf(app, sources, entry, memberTags)
  const read = createReader(sources)
  const warnings = new Warnings(entry)
  const { hides, draft, isRead } = drafter({
    app,
    sources,
    entry,
    read,
    bases,
    schemes,
    mistakes,
    components,
    contextOf,
  })

  const operations = listed(app.routes, read, hides, warnings)
  const drafts = new Map<string, Draft>()
  const hidden = new Set<string>()
  const paths: Record<string, Part> = {}
  for (const [index, each] of operations.entries()) {
    progress('Describing routes', index, operations.length)
    const { method, path } = each.first
    const drafted = draft(each)
    if (!drafted) {
      hidden.add(keyOf(method, path))
      continue
    }
    drafts.set(keyOf(method, path), drafted)
    paths[path] = { ...paths[path], [method]: drafted.operation }
  }
  warnOfUnread(sources, isRead, mistakes)
  if (drafts.size === 0 && hidden.size > 0) {
    const text =
      'All its routes are hidden. @hidden above middleware holds for every route behind it, so give that a path, or remove the tag.'
    mistakes.warn({ file: entry, start: 0, end: 0 }, 'The app', text)
  }

  const putExamples = memberTags.settle(components.drafts())
  const { content, schemas } = components.finish(paths)
  const inferred = {
    openapi: '3.1.0',
    info: infoOf(entry),
    paths: content,
    components: { schemas, securitySchemes: app.securitySchemes ?? {} },
  }
  walkParts(inferred, (part, isSchema) => isSchema && putExamples(part))
  const document = mergeBases(inferred, bases, { app, served: drafts, hidden }, mistakes)
  settleIds(document, idSources(drafts, bases), mistakes)
  mistakes.refuse()
  for (const each of drafts.values()) warnOf(each, inferred, document, warnings)

  // No route's type shows these, so it is not known which routes they belong to.
  const unseen = sources.files
    .flatMap((file) => hiddenErrors(sources, file))
    .map(({ node, text }) => ({ place: placeOf(node), subject: 'rollbackOnErr', text: `${text}.` }))
  const ofTable = app.reports.filter((report) => !isAboutHidden(sources, report))
  return { document: finish(document), reports: [...ofTable, ...warnings.list(), ...mistakes.warnings(), ...unseen] }
}
