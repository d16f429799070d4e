import { decode } from '@resp-result/client'
import { hc } from 'hono/client'
import type { BooksApp } from '../hono-app'

const { books } = hc<BooksApp>(location.origin)

async function priceOf(id: string): Promise<string> {
  const price = await decode(books[':id'].price.$get({ param: { id } }))
  if (price.isOk()) return `${price.value.cents} ${price.value.currency}`
  return `${price.error.kind} ${price.error.code}`
}

async function add(isbn: string): Promise<string> {
  const init = { headers: { 'content-type': 'application/json' }, body: JSON.stringify({ isbn, title: 'Emma' }) }
  const added = await decode(books.$post({}, { init }))
  if (added.isOk()) return `added ${added.value.id}`
  return added.error.code === 'IsbnTaken' ? `taken by ${added.error.details.id}` : added.error.code
}

/** Runs in the browser: calls the API through the client, and says how each call ended. */
export async function run(): Promise<string[]> {
  const code = async (response: Promise<Response>): Promise<string> =>
    (await decode(response)).match(String, (error) => String(error.code))
  return [
    await add('9780141439587'),
    await add('9780141439587'),
    await add('9791234567896'),
    await priceOf('1'),
    await priceOf('2'),
    await priceOf('3'),
    await code(fetch('/docs')),
    await code(fetch('/books/1', { signal: AbortSignal.abort() })),
  ]
}
