import { responsesIn } from './responses'

/**
 * `fetch` follows a redirect, so a call succeeds where the document has no success. Its type would be `never`, which
 * passes for any other. So such an operation gets an open success. This changes `document`.
 */
export function openRedirects(document: { readonly paths?: unknown }): void {
  for (const responses of responsesIn(document)) {
    const has = (status: RegExp): boolean => Object.keys(responses).some((one) => status.test(one))
    if (has(/^3(0[12378]|XX)$/) && !has(/^2/)) {
      responses['2XX'] = { description: 'What the redirect leads to', content: { '*/*': { schema: {} } } }
    }
  }
}
