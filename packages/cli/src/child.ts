import { Worker } from 'node:worker_threads'
import { describeThrown, Failure } from './app/failure'
import { loadApp } from './app/load-app'
import { checkApp } from './check/check-app'
import { tell } from './command/messages'
import { awaitRun } from './command/orders'
import { buildDocument } from './document/build-document'
import type { Job, Progress } from './job'
import { readSources } from './types/program'
import { recordInputs, tellInputs } from './watch/record-inputs'
import { warmUp } from './watch/warm-up'

const parent = Number(process.argv[2])
// The app may pass these on, and a thread refuses the flags of V8.
process.execArgv.splice(0, Number(process.argv[3]))
const progress: Progress = (...args) => tell({ type: 'progress', args })

// If the command is killed outright, it cannot end this process. A thread notices that even while the app is in a loop.
const WATCH_PARENT = `setInterval(() => {
  try { if (process.ppid === ${parent} && process.kill(${parent}, 0)) return } catch {}
  process.kill(process.platform === 'win32' ? process.pid : -process.pid, 'SIGKILL')
}, 500)`
new Worker(WATCH_PARENT, { eval: true, execArgv: [], env: {} }).unref()

const loadGenerator = ({ withTypes }: Job) => (withTypes ? import('./client-types/client-types') : undefined)

const { job, records } = await awaitRun(async (last, isWanted) => {
  await warmUp(last, await loadGenerator(last.job), isWanted)
})

try {
  // Before the app, whose hooks for loading modules are not meant for ours.
  const generator = await loadGenerator(job)
  if (records) recordInputs()
  const { app, loaded } = await loadApp(job)
  tell({ type: 'started', loaded })
  progress('Reading types')
  const sources = readSources(job, loaded)
  const outcome =
    job.command === 'check' ? checkApp(app, sources, progress) : await buildDocument(app, sources, job, progress)
  const text = outcome.document && `${JSON.stringify(outcome.document, null, 2)}\n`
  // What is amiss with the route table is no mistake with Results, but may keep a route from being checked.
  const unread = outcome.unread ? [...app.reports, ...outcome.unread] : []
  const types = text ? generator?.clientTypes(text) : undefined
  tellInputs()
  tell({ type: 'finished', text, types: types?.text, reports: [...outcome.reports, ...(types?.reports ?? [])], unread })
} catch (thrown) {
  tellInputs()
  const known = thrown instanceof Failure
  tell({
    type: 'failed',
    text: known ? thrown.message : describeThrown(thrown),
    showOutput: known && thrown.showOutput,
  })
}
