import { defineErrors, err, ok, RawBody, withMeta } from '@resp-result/core'
import { errorHandler, extract, handle } from '@resp-result/hono'
import { Hono } from 'hono'
import { z } from 'zod'

const Failure = defineErrors({ Full: { httpCode: 409, logMessage: 'Full', details: (free: number) => ({ free }) } })
const Note = z.object({ text: z.string(), pinned: z.boolean().default(false) }).meta({ id: 'Note' })
const Upload = z.object({ file: z.file(), more: z.union([z.file(), z.array(z.file())]).optional() })

interface Progress {
  /** How far the job is. */
  percent: number
  state: 'running' | 'done' | null
}
const steps: Progress[] = [{ percent: 50, state: 'running' }]

export const app = new Hono()
  .onError(errorHandler())
  .post(
    '/notes',
    handle((c) => extract(c, { body: Note }).andThen(({ body }) => withMeta(ok(body), { total: steps.length }))),
  )
  .post(
    '/files',
    handle((c) =>
      extract(c, { body: Upload }).andThen(({ body }) =>
        body.file.size > 3 ? err(Failure.Full(3)) : ok({ size: body.file.size, '100%': true }),
      ),
    ),
  )
  .get(
    '/progress',
    handle((c) => (c.req.query('full') ? err(Failure.Full(0)) : ok(RawBody.events(steps)))),
  )
  .get(
    '/open-progress',
    /** @answers 429 */
    async (c, next) => (c.req.query('slow') ? c.text('Slow down', 429) : next()),
    handle(() => ok(RawBody.events(steps))),
  )
  .get('/moved', (c) => c.redirect('/rows'))
  .get(
    '/rows',
    (c, next) => (c.req.query('text') ? Promise.resolve(c.text('No', 403)) : next()),
    (c, next) => (c.req.query('own') ? Promise.resolve(c.json({ reason: 'No' }, 418)) : next()),
    (c, next) => (c.req.query('plain') ? Promise.resolve(c.json({ rows: 0 })) : next()),
    handle(() => ok<{ row: [string, ...number[]]; range: [number, number?] }>({ row: ['a', 1], range: [0] })),
  )
