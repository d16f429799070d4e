import { execFile } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import Ajv from 'ajv/dist/2020'
import addFormats from 'ajv-formats'
import { beforeAll, expect, it, onTestFinished } from 'vitest'
import { runCli } from '../../run'

export const folder = fileURLToPath(new URL('.', import.meta.url))
export const ref = (name) => ({ $ref: `#/components/schemas/${name}` })

/** A folder for one test, with these files in it. */
export function scratch(files, parent = tmpdir()) {
  const made = mkdtempSync(join(parent, 'scratch-'))
  onTestFinished(() => rmSync(made, { recursive: true }))
  for (const [name, text] of Object.entries(files)) writeFileSync(join(made, name), text)
  return made
}

/** What Redocly's recommended rules find, as `severity rule`. */
export async function lint(text) {
  const cwd = scratch({ 'openapi.json': text })
  const manifest = createRequire(import.meta.url).resolve('@redocly/cli/package.json')
  const bin = join(dirname(manifest), JSON.parse(readFileSync(manifest, 'utf8')).bin.redocly)
  const env = { ...process.env, REDOCLY_TELEMETRY: 'off', REDOCLY_SUPPRESS_UPDATE_NOTICE: 'true' }
  const stdout = await new Promise((resolve) =>
    execFile(process.execPath, [bin, 'lint', 'openapi.json', '--format', 'json'], { cwd, env }, (_, out) =>
      resolve(out),
    ),
  )
  return [...new Set(JSON.parse(String(stdout)).problems.map(({ severity, ruleId }) => `${severity} ${ruleId}`))]
}

/** Ways to look into what the command has written. */
export function inspected(stdout) {
  const document = JSON.parse(stdout)
  const operation = (route) => document.paths[route.split(' ')[1]]?.[route.split(' ')[0].toLowerCase()]
  const media = (route, status = 200) => operation(route).responses[status].content['application/json']
  const ajv = addFormats(new Ajv({ strict: false }))
  const fits = (schema, value) => ajv.validate({ ...schema, components: document.components }, value)
  return { stdout, document, operation, media, fits }
}

/** Runs the command under `--strict`, and adds the test that the linter must pass. */
export function published(...args) {
  const subject = {} as ReturnType<typeof inspected>
  beforeAll(async () => {
    const { code, stdout, stderr } = await runCli(['openapi', ...args, '--strict'], folder)
    expect([code, stderr]).toEqual([0, ''])
    Object.assign(subject, inspected(stdout))
  }, 120_000)

  it('has no error under redocly lint, and only warnings that no code can answer', async () => {
    // The last is about an answer that is left open.
    const excused = /^warn (info-license|operation-4xx-response|no-ambiguous-paths|no-illogical-composition)/
    expect((await lint(subject.stdout)).filter((problem) => !excused.test(problem))).toEqual([])
  }, 60_000)
  return subject
}
