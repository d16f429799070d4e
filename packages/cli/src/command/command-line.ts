import { realpathSync, statSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import type { Job } from '../job'

/** What `--help` prints. */
export const HELP = `Usage:
  resp-result openapi <entry> [-o file] [--types file] [--check] [--strict] [--watch]
  resp-result check <entry> [--watch]

Both commands import <entry>, which runs your app's start-up code: whatever that
connects to, migrates or schedules, it does here too. They open no port and call
no handler.

openapi   Writes OpenAPI 3.1 as JSON, and warns of what it cannot know.
  -o, --output <file>   Write to this file instead of standard output
  --types <file>        Also write the client's types, for openapi-fetch
  --base <file>         OpenAPI, as JSON or YAML, with what no code shows
  --check               Write nothing, and fail if a file is out of date
  --strict              Fail on any warning, and then write nothing

check     Finds Results that are lost, and payloads that JSON would damage.

Both:
  --watch               Start the app and do the work again whenever a source changes
  --project <file>      The tsconfig.json (default: the nearest to the entry)
  --export <name>       The export that is the app, or a function that makes it
  --env-file <file>     Environment variables for the app; may be repeated
  --timeout <seconds>   How long the app may take to start, once compiled (default: 30)
  -h, --help
  -v, --version

Exit codes: 0 success; 1 a finding, a stale file, or a warning under --strict;
2 the command could not do its work.
`

/** A command line that has been checked. Paths are absolute. */
export interface Request {
  readonly job: Job
  readonly output: string | undefined
  readonly types: string | undefined
  readonly check: boolean
  readonly strict: boolean
  readonly watch: boolean
  readonly envFiles: readonly string[]
  readonly timeoutSeconds: number
}

const OPTIONS = {
  output: { type: 'string', short: 'o' },
  types: { type: 'string' },
  check: { type: 'boolean' },
  strict: { type: 'boolean' },
  watch: { type: 'boolean' },
  base: { type: 'string' },
  project: { type: 'string' },
  export: { type: 'string' },
  'env-file': { type: 'string', multiple: true },
  timeout: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const

/** The names of a project's settings, the preferred one first. */
export const PROJECT_FILES = ['tsconfig.json', 'jsconfig.json']

const A_DAY = 86_400

function refuse(text: string): never {
  throw new Error(`${text}. See resp-result --help`)
}

const statOf = (path: string) => statSync(path, { throwIfNoEntry: false })

// Node knows a module by its real path, and the compiler must know it by the same.
function existing(what: string, path: string): string {
  const stat = statOf(path)
  if (!stat || stat.isDirectory()) throw new Error(`${what} ${path} ${stat ? 'is a folder' : 'does not exist'}`)
  return realpathSync(path)
}

function nearestProject(folder: string): string | undefined {
  const found = PROJECT_FILES.map((name) => join(folder, name)).find(statOf)
  return found ?? (dirname(folder) === folder ? undefined : nearestProject(dirname(folder)))
}

const givenProject = (path: string): string =>
  existing('The project', statOf(path)?.isDirectory() ? join(path, 'tsconfig.json') : path)

function split(args: string[]) {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true })
  } catch (fault) {
    return refuse((fault as Error).message.split(/\.\s/)[0] as string)
  }
}

/** Throws an error that names what is wrong with `args`. */
export function parseCommandLine(args: string[]): Request | 'help' | 'version' {
  const { values, positionals } = split(args)
  if (values.help) return 'help'
  if (values.version) return 'version'
  const [command, file, extra] = positionals
  if (command !== 'openapi' && command !== 'check') {
    refuse(`${command ? `There is no command '${command}'` : 'The command is missing'}: use openapi or check`)
  }
  if (!file) refuse(`The entry is missing, as in: resp-result ${command} src/app.ts`)
  if (extra !== undefined) refuse(`There can be one entry only, but '${extra}' follows it`)
  for (const [name, value] of Object.entries(values)) {
    if (value === '') refuse(`--${name} is empty`)
    if (command === 'check' && /^(output|types|check|strict|base)$/.test(name)) refuse(`--${name} belongs to openapi`)
  }
  const { output, types, check = false, strict = false, watch = false } = values
  if (check && !output && !types) refuse('--check needs -o or --types, the file to compare with')
  if (watch && check) refuse('--watch writes and --check does not, so choose one')
  if (watch && command === 'openapi' && !output && !types) refuse('--watch needs -o or --types, the file to write')
  if (types && !/\.[cm]?ts$/.test(types)) refuse(`The types are TypeScript, so they cannot go in ${types}`)
  if (output && /\.(ya?ml|[cm]?[jt]sx?)$/i.test(output)) refuse(`The document is JSON, so it cannot go in ${output}`)
  const timeoutSeconds = Number(values.timeout ?? 30)
  if (!(timeoutSeconds > 0 && timeoutSeconds <= A_DAY)) {
    refuse(`--timeout must be a number of seconds above 0 and up to ${A_DAY}, not '${values.timeout}'`)
  }

  const entry = existing('The entry', file)
  const project = values.project ? givenProject(values.project) : nearestProject(dirname(entry))
  const base = values.base && existing('The base', values.base)
  return {
    job: { command, entry, project, exportName: values.export, base, withTypes: !!types },
    output: output && resolve(output),
    types: types && resolve(types),
    check,
    strict,
    watch,
    envFiles: (values['env-file'] ?? []).map((path) => existing('The env file', path)),
    timeoutSeconds,
  }
}
