import { existsSync } from 'node:fs'

/** A query, which fails while the test keeps a file named `down`. */
export async function rows() {
  if (existsSync('down')) throw new Error('database down')
  return 'rows'
}
