import {
  astToString,
  type GlobalContext,
  type OpenAPI3,
  resolveRef,
  scanDiscriminators,
  transformSchema,
} from 'openapi-typescript'
import ts from 'typescript'
import { Failure } from '../app/failure'
import type { Report } from '../app/route'
import { carryEventTypes } from './events'
import { HEADER } from './header'
import { openRedirects } from './redirects'
import { selfContained } from './references'
import { openTuple } from './tuples'

const NOT_FOLLOWED =
  'This `$ref` leads out of the document, and nothing is fetched, so the types leave it open. Write what it names in its place.'

/** A file that is sent is a Blob. What a response is read as, `parseAs` decides. */
const asBlob: NonNullable<GlobalContext['transform']> = ({ type, format, ...rest }, { path = '' }) => {
  const isFile = type === 'string' && (format === 'binary' || Object(rest).contentEncoding === 'binary')
  return isFile && !path.includes('/responses/') ? ts.factory.createTypeReferenceNode('Blob') : undefined
}

// openapi-typescript's default export would first lint the document, and fetch what it refers to.
function print(schema: OpenAPI3): string {
  const context: Partial<GlobalContext> = {
    // A member with a default may be left out of a request. Where it is always sent, the document requires it.
    defaultNonNullable: false,
    // `{ type: 'object' }` allows any member.
    emptyObjectsUnknown: true,
    discriminators: scanDiscriminators(schema, { silent: true }),
    injectFooter: [],
    silent: true,
    transform: (part, options) => asBlob(part, options) ?? openTuple(part, options),
    resolve: (ref) => resolveRef(schema, ref, { silent: true }),
  }
  // Each option that is left out is off.
  return astToString(transformSchema(schema, context as GlobalContext))
}

/** The module of types that openapi-fetch needs for a document, which is given as JSON. */
export function clientTypes(json: string): { text: string; reports: Report[] } {
  const reports: Report[] = []
  const document = selfContained(JSON.parse(json), (subject) =>
    reports.push({ place: undefined, subject, text: NOT_FOLLOWED }),
  )
  carryEventTypes(document)
  openRedirects(document)
  try {
    return { text: HEADER + print(document as OpenAPI3), reports }
  } catch (fault) {
    throw new Failure(
      `openapi-typescript cannot make types of the document: ${(fault as Error).message}. Mend that part of the base, or leave out --types`,
    )
  }
}
