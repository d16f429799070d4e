/** One request of the tour. `route` is its path in the OpenAPI document, if it has one. */
export interface Step {
  readonly title: string
  readonly method: string
  readonly path: string
  readonly route?: string
  readonly headers?: Record<string, string>
  readonly body?: string
}

export interface Seen {
  readonly status: number
  readonly headers: Record<string, string>
  readonly body: string
}

const post = (title: string, body: string): Step => ({
  title,
  method: 'POST',
  path: '/books',
  route: '/books',
  headers: { 'content-type': 'application/json' },
  body,
})

const book = (title: string, method: string, id: number, rest = ''): Step => ({
  title,
  method,
  path: `/books/${id}${rest}`,
  route: `/books/{id}${rest}`,
})

const STOCK = { method: 'GET', path: '/stock', route: '/stock' }

export const TOUR: readonly Step[] = [
  post('Create', '{"isbn":"9780141439518","title":"Pride and Prejudice"}'),
  post('A conflict', '{"isbn":"9780141439518","title":"Again"}'),
  post('Invalid input', '{"isbn":"123","title":"Emma"}'),
  post('Malformed JSON, which the framework rejects', '{"isbn":'),
  book('Read', 'GET', 1),
  { ...book('Read again, with the ETag', 'GET', 1), headers: { 'if-none-match': '"book-1"' } },
  book('A dependency that works', 'GET', 1, '/price'),
  post('Create a second', '{"isbn":"9791234567896","title":"Persuasion"}'),
  book('A dependency that fails: its key reaches the log, not the client', 'GET', 2, '/price'),
  { ...STOCK, title: 'A guard refuses' },
  { ...STOCK, title: 'Signed in', headers: { authorization: 'Bearer librarian' } },
  book('Delete', 'DELETE', 1),
  book('Read what was deleted', 'GET', 1),
  { title: 'An unknown route', method: 'GET', path: '/authors' },
]

/** Makes a step's request. The headers of the connection and the date are left out. */
export async function take(url: string, { method, path, headers, body }: Step): Promise<Seen> {
  const response = await fetch(url + path, { method, headers, body })
  const own = [...response.headers].filter(([name]) => !['date', 'connection', 'keep-alive'].includes(name))
  return { status: response.status, headers: Object.fromEntries(own), body: await response.text() }
}
