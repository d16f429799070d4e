import { existsSync, mkdirSync, readFileSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'

/** Refuses, before the app is started, what a file could not take the place of. */
export function checkWritable(file: string): void {
  if (existsSync(file) && !statSync(file).isFile()) throw new Error(`-o must name a file, and ${file} is none`)
}

/** Writes beside the file and then renames, so that the file is either the old one or the new one. */
export function writeWhole(file: string, text: string): void {
  const exists = existsSync(file)
  // A watcher need not hear of a file that has not changed.
  if (exists && readFileSync(file, 'utf8') === text) return
  const target = exists ? realpathSync(file) : file
  const draft = `${target}.${process.pid}.tmp`
  try {
    mkdirSync(dirname(target), { recursive: true })
    writeFileSync(draft, text, exists ? { mode: statSync(target).mode } : {})
    renameSync(draft, target)
  } catch (fault) {
    if (existsSync(draft)) rmSync(draft)
    throw new Error(`${file} cannot be written: ${(fault as Error).message}`)
  }
}

/** Why the file is not the document `text`, if it is not. Layout does not count, since a formatter may change it. */
export function staleness(file: string, text: string): string | undefined {
  if (!existsSync(file)) return 'does not exist'
  const compact = (json: string): string => JSON.stringify(JSON.parse(json))
  try {
    return compact(readFileSync(file, 'utf8')) === compact(text) ? undefined : 'is out of date'
  } catch {
    return 'is not JSON'
  }
}
