import fs from 'node:fs'
import { syncBuiltinESMExports } from 'node:module'
import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { isMainThread } from 'node:worker_threads'
import ts from 'typescript'
import { tell } from '../command/messages'
import { type Aspect, type Input, inputAt, isInPackage } from './input'

// The compiler, the hooks and the app all go through `node:fs`. So what is recorded there includes an import that was
// not found, the folder of an autoloader, and a file that the app reads its settings from.

const READS: Record<string, Aspect> = {
  readFile: 'content',
  readdir: 'names',
  opendir: 'names',
  stat: 'presence',
  lstat: 'presence',
  access: 'presence',
  exists: 'presence',
}
/** With the place of each argument that is changed. */
const WRITES: Record<string, readonly number[]> = {
  writeFile: [0],
  appendFile: [0],
  mkdir: [0],
  rm: [0],
  unlink: [0],
  rename: [0, 1],
  copyFile: [1],
  cp: [1],
  symlink: [1],
}

/** Two threads share the pipe, and only a short message is written in one piece. */
const BATCH = 12

const seen = new Set<string>()
const pending: Input[] = []
let isCompilerListing = false
let records = false

/** Whether this thread records. */
export const isRecording = (): boolean => records

/** The path that an argument names, the first time that it is used in that way. */
function firstUse(given: unknown, use: string): string | undefined {
  const name = given instanceof URL && given.protocol === 'file:' ? fileURLToPath(given) : given
  if (typeof name !== 'string') return undefined
  const path = resolve(name)
  if (seen.has(use + path) || /^\/(proc|sys|dev)\/(?!shm\/)/.test(path)) return undefined
  seen.add(use + path)
  return path
}

/** Tells the command of the inputs that it has not heard of. */
export function tellInputs(): void {
  if (pending.length > 0) tell({ type: 'read', inputs: pending.splice(0) })
}

function read(given: unknown, aspect: Aspect): void {
  const path = firstUse(given, aspect)
  if (!path) return
  pending.push(inputAt(path, aspect))
  // The process may hang or die at any time. The files of packages are many and seldom the cause, so they can wait.
  if (!isInPackage(path) || !isMainThread || pending.length >= BATCH) tellInputs()
}

function wrote(given: unknown): void {
  const path = firstUse(given, 'write')
  if (path) tell({ type: 'wrote', path })
}

/** Has `note` see the arguments of each call of `name`, in its three styles. */
function before(name: string, note: (args: unknown[]) => void): void {
  const styles = [
    [fs, name],
    [fs, `${name}Sync`],
    [fs.promises, name],
  ] as const
  for (const [holder, key] of styles) {
    const original: unknown = Reflect.get(holder, key)
    if (typeof original !== 'function') continue
    const apply = (target: typeof original, self: unknown, args: unknown[]): unknown => {
      note(args)
      return Reflect.apply(target, self, args)
    }
    Reflect.set(holder, key, new Proxy(original, { apply }))
  }
}

function opensToWrite(flags: unknown): boolean {
  const { O_WRONLY, O_RDWR } = fs.constants
  return typeof flags === 'number'
    ? (flags & (O_WRONLY | O_RDWR)) !== 0
    : typeof flags === 'string' && /[wa+]/.test(flags)
}

/** From now on, the command hears what this thread reads and writes. */
export function recordInputs(): void {
  records = true
  for (const [name, aspect] of Object.entries(READS)) {
    before(name, ([path]) => read(path, aspect === 'names' && isCompilerListing ? 'sources' : aspect))
  }
  for (const [name, places] of Object.entries(WRITES)) {
    before(name, (args) => {
      for (const place of places) wrote(args[place])
    })
  }
  before('open', ([path, flags]) => (opensToWrite(flags) ? wrote(path) : read(path, 'content')))
  syncBuiltinESMExports()

  const { readDirectory } = ts.sys
  ts.sys.readDirectory = (...args) => {
    isCompilerListing = true
    try {
      return readDirectory(...args)
    } finally {
      isCompilerListing = false
    }
  }
}
