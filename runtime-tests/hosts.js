import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, rmSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url))

const env = {
  ...process.env,
  NO_COLOR: '1',
  DO_NOT_TRACK: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  // Otherwise Next.js may ask the registry how to mend a lockfile.
  NEXT_IGNORE_INCORRECT_LOCKFILE: '1',
  // The address of SvelteKit's server. Next.js takes its own as arguments.
  HOST: '127.0.0.1',
  PORT: '0',
  // Above the adapter's limit. SvelteKit's default is below it, and would answer first.
  BODY_SIZE_LIMIT: '2M',
}

/** A fresh copy of an app in `hosts/`, since hosts write beside their sources and one test edits them. */
export function copyApp(name, copy = name) {
  const cwd = path(`.generated/${copy}`)
  rmSync(cwd, { recursive: true, force: true })
  cpSync(path(`hosts/${name}`), cwd, { recursive: true })

  function launch(args) {
    const child = spawn(process.execPath, args, { cwd, env, stdio: ['ignore', 'pipe', 'pipe'] })
    const job = { child, output: '', closed: once(child, 'close') }
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (job.output += text))
    return job
  }

  return {
    cwd,
    /** Runs a script to its end and gives its output. */
    async run(...args) {
      const job = launch(args)
      const [status] = await job.closed
      if (status !== 0) throw new Error(`${args.join(' ')} failed:\n${job.output}`)
      return job.output
    },
    /** Starts a script and waits for the address that it prints. */
    serve(...args) {
      const job = launch(args)
      const stop = () => {
        job.child.kill()
        return job.closed
      }
      return new Promise((resolve, reject) => {
        job.child.stdout.on('data', () => {
          const origin = /http:\/\/127\.0\.0\.1:\d+/.exec(job.output)?.[0]
          if (origin) resolve({ origin, stop })
        })
        job.closed.then(() => reject(new Error(`${args.join(' ')} ended:\n${job.output}`)), reject)
      })
    },
  }
}

/** The path of a script of an installed package. */
export const bin = (script) => path(`node_modules/${script}`)
