const BODY_HEADERS = /^(content-(type|length|encoding|language|disposition)|transfer-encoding|etag|last-modified)$/

/**
 * Every way in which an answer may differ from the plain framework's, with the section of the manual that says so.
 * All are about errors that the library answers. `header` tells whether a pair of values is that difference. One with
 * a `status` or `onlyIfNamed` holds only for the cases that name it.
 */
export const DIFFERENCES = {
  shapedBody: {
    manual: 'reference/what-clients-see.md#headers-on-an-error',
    header: (name, plain) =>
      BODY_HEADERS.test(name) ||
      // These two are part of Express's HTML error page.
      (name === 'content-security-policy' && /^default-src '(none|self)'$/.test(plain)) ||
      (name === 'x-content-type-options' && plain === 'nosniff'),
  },
  errorCode: {
    manual: 'reference/errors.md#what-an-error-is',
    header: (name, plain) => name === 'extra-error' && plain === undefined,
  },
  notCached: {
    manual: 'reference/what-clients-see.md#headers-on-an-error',
    header: (name, plain, ours) => name === 'cache-control' && plain?.replace(/, max-age=[1-9]\d*/, '') === ours,
  },
  noLocation: {
    manual: 'reference/what-clients-see.md#headers-on-an-error',
    onlyIfNamed: true,
    header: (name, _plain, ours) => name === 'location' && ours === undefined,
  },
  /** The framework answers 500 for what is the client's fault, or ignores the status of an error. */
  knownStatus: { manual: 'reference/errors.md#thrown-values', status: (plain, ours) => plain === 500 && ours >= 300 },
  statusFirst: { manual: 'reference/errors.md#thrown-values', status: (plain, ours) => plain === 410 && ours === 404 },
  errorHeaders: {
    manual: 'reference/errors.md#thrown-values',
    onlyIfNamed: true,
    header: (name) => /^(connection|keep-alive|retry-after)$/.test(name),
  },
  longParameter: {
    manual: 'reference/what-clients-see.md#where-the-frameworks-differ',
    status: (plain, ours) => plain === 414 && ours === 400,
  },
  otherServer: { manual: 'reference/errors.md#errors-from-other-servers', status: (_plain, ours) => ours === 500 },
}
