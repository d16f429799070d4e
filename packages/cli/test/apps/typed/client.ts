import { type ApiError, decode, decodeEvents } from '@resp-result/client'
import createClient from 'openapi-fetch'
// The test writes this module with --types.
import type { paths } from './generated'

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false

function asForm(body: object): FormData {
  const form = new FormData()
  for (const [name, value] of Object.entries(body)) {
    for (const item of [value].flat()) if (item !== undefined) form.append(name, item)
  }
  return form
}

/** Calls each route, with no cast, no schema and no `?.`. */
export async function use(fetch: (request: Request) => Promise<Response>): Promise<unknown[]> {
  const client = createClient<paths>({ baseUrl: 'http://localhost', fetch })
  const seen: unknown[] = []

  const note = await decode(client.POST('/notes', { body: { text: 'a' } }), { full: true })
  if (note.isOk()) seen.push(note.value.value.pinned satisfies boolean, note.value.meta.total satisfies number)

  for (const text of ['abc', 'abcd']) {
    const sent = await decode(client.POST('/files', { body: { file: new Blob([text]) }, bodySerializer: asForm }))
    if (sent.isOk()) seen.push(sent.value.size satisfies number)
    else if (sent.error.code === 'Full') seen.push(sent.error.details.free satisfies number)
  }
  // @ts-expect-error A file is no text.
  void (() => client.POST('/files', { body: { file: new Blob(), more: ['a'] } }))

  for (const query of [{}, { full: 'yes' }]) {
    for await (const event of decodeEvents(client.GET('/progress', { params: { query }, parseAs: 'stream' }))) {
      if (event.isOk()) {
        true satisfies Same<typeof event.value, { percent: number; state: 'running' | 'done' | null }>
        seen.push(event.value.percent)
      } else if (event.error.kind === 'api') {
        true satisfies Same<typeof event.error.code, 'Full' | 'Internal'>
        if (event.error.code === 'Full') seen.push(event.error.details.free satisfies number)
      }
    }
  }
  for await (const event of decodeEvents(client.GET('/open-progress', { parseAs: 'stream' }))) {
    if (event.isOk()) seen.push(event.value.state satisfies string | null)
    else true satisfies ApiError extends typeof event.error ? true : false
  }

  // An answer in another form adds no code.
  const rows = await decode(client.GET('/rows', { params: { query: { own: 'yes' } } }))
  if (rows.isOk()) true satisfies Same<typeof rows.value.row, (string | number)[]>
  else if (rows.error.kind === 'api') true satisfies Same<typeof rows.error.code, 'Internal'>
  else seen.push(rows.error.code)
  type Rows = paths['/rows']['get']['responses'][200]['content']['application/json']
  ;[0] satisfies Extract<Rows, { body: unknown }>['body']['range']

  const moved = await decode(client.GET('/moved'))
  if (moved.isOk()) true satisfies Same<typeof moved.value, unknown>
  return seen
}
