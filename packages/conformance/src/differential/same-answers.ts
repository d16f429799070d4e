import { expect, onTestFinished, test, vi } from 'vitest'
import { DIFFERENCES } from './differences'

/** The headers of each answer that no listed difference accounts for. */
function unexplained(plain, ours, shaped, named) {
  const allowed = Object.values(DIFFERENCES).filter((difference) => !difference.onlyIfNamed || difference === named)
  const listed = (name) => allowed.some(({ header }) => header?.(name, plain.headers[name], ours.headers[name]))
  const keep = ({ headers }) =>
    Object.fromEntries(Object.entries(headers).filter(([name]) => name !== 'date' && !(shaped && listed(name))))
  return { plain: keep(plain), ours: keep(ours) }
}

/**
 * One test for each case, which is `[status, path, options]`. The status is the plain framework's, or a list where its
 * releases disagree, so that a case cannot pass by missing the code it is meant for. The options are the request's,
 * and `times` to compare the last of several, and `differs: [name, status]` to name a listed difference and our status.
 */
export function sameAnswers(serve, cases) {
  test.each(Object.entries(cases))('%s', async (_name, [status, path, { times = 1, differs, ...options } = {}]) => {
    // Rate limits put the time in their headers, and Hono prints the errors that it answers.
    vi.setSystemTime(Date.now())
    const printing = vi.spyOn(console, 'error').mockImplementation(() => {})
    onTestFinished(() => {
      vi.useRealTimers()
      printing.mockRestore()
    })
    const apps = await serve()
    // The apps have a port each, which a challenge may quote.
    options.headers = { host: 'api.invalid', ...options.headers }
    const ask = async ({ request }) => {
      for (let sent = 1; sent < times; sent++) await request(path, options)
      return request(path, options)
    }
    const [plain, ours] = await Promise.all([ask(apps.plain), ask(apps.ours)])

    expect([status].flat(), 'the status without the library').toContain(plain.status)
    const [name, ourStatus = plain.status] = differs ?? []
    const named = DIFFERENCES[name]
    expect(ours.status).toBe(ourStatus)
    if (ours.status !== plain.status) expect(named.status(plain.status, ours.status), named.manual).toBe(true)
    const shaped = apps.responses.length > 0
    const headers = unexplained(plain, ours, shaped, named)
    expect(headers.ours).toEqual(headers.plain)
    if (shaped) expect(ours.everything).not.toContain('PRIVATE')
    else expect(ours.bytes).toEqual(plain.bytes)
  })
}
