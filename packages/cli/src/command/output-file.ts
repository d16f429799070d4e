import { existsSync, mkdirSync, readFileSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { isGenerated } from '../client-types/header'
import type { Request } from './command-line'
import type { Finished } from './messages'

/** Refuses, before the app is started, what a file could not or should not take the place of. */
export function checkWritable({ output, types, check }: Request): void {
  for (const [option, file] of Object.entries({ '-o': output, '--types': types })) {
    if (file && existsSync(file) && !statSync(file).isFile()) {
      throw new Error(`${option} must name a file, and ${file} is none`)
    }
  }
  if (types && !check && existsSync(types) && !isGenerated(readFileSync(types, 'utf8'))) {
    throw new Error(`--types would replace ${types}, which was not generated. Name another file, or delete that one`)
  }
}

interface Output {
  readonly file: string
  readonly text: string
}

function attempt(file: string, step: () => void): void {
  try {
    step()
  } catch (fault) {
    throw new Error(`${file} cannot be written: ${(fault as Error).message}`)
  }
}

/** Writes beside each file, and renames only when all are written. So the files are all the old ones, or all new. */
export function writeAll(outputs: readonly Output[]): void {
  const changes = outputs.flatMap(({ file, text }) => {
    const old = existsSync(file) ? readFileSync(file) : undefined
    const target = old ? realpathSync(file) : file
    // A watcher need not hear of a file that has not changed.
    return old?.toString() === text ? [] : [{ file, text, old, target, draft: `${target}.${process.pid}.tmp` }]
  })
  const renamed: typeof changes = []
  try {
    for (const { file, text, old, target, draft } of changes) {
      attempt(file, () => {
        mkdirSync(dirname(target), { recursive: true })
        writeFileSync(draft, text, old ? { mode: statSync(target).mode } : {})
      })
    }
    for (const change of changes) {
      attempt(change.file, () => renameSync(change.draft, change.target))
      renamed.push(change)
    }
  } catch (fault) {
    for (const { draft } of changes) if (existsSync(draft)) rmSync(draft)
    // Windows refuses to replace a file that another program has open.
    for (const { old, target } of renamed) {
      if (old) writeFileSync(target, old)
      else rmSync(target)
    }
    throw fault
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

/** The same for the client's types. */
export async function typesStaleness(file: string, text: string): Promise<string | undefined> {
  if (!existsSync(file)) return 'does not exist'
  const present = readFileSync(file, 'utf8')
  if (present === text) return undefined
  const { sameTypes } = await import('../client-types/same-types')
  return sameTypes(present, text) ? undefined : 'is out of date'
}

/** For each output that does not say what the child has made: its name, and why. */
export async function staleFiles({ output, types }: Request, made: Finished): Promise<string[]> {
  return [
    [output, output && staleness(output, made.text ?? '')],
    [types, types && (await typesStaleness(types, made.types ?? ''))],
  ].flatMap(([file, why]) => (why ? `${file} ${why}` : []))
}
