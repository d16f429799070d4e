import { existsSync } from 'node:fs'
import { cacheLife } from 'next/cache'

async function cached() {
  'use cache'
  cacheLife({ revalidate: 1, expire: 3600 })
  return existsSync('down') ? undefined : 'rows'
}

/** A cached query, which fails while the test keeps a file named `down`. */
export async function rows() {
  const found = await cached()
  if (!found) throw new Error('database down')
  return found
}
