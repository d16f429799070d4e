import type { Server } from 'node:net'
import { setImmediate, setTimeout } from 'node:timers/promises'
import { createResponder, type Responder } from '@resp-result/core'
import type { Job } from '../job'
import { failedConnection, isUnreachable, watchForCauses } from './advice'
import { chooseApp, type Exports, exportedApps, exportsOf, namedApp, rootsOf } from './choose-app'
import { actAsWorker, openNoPorts, threw, whenAppEnds } from './confine'
import { expressApp } from './express'
import { describeThrown, Failure } from './failure'
import { watchFastify } from './fastify'
import { watchHono } from './hono'
import type { Found } from './links'
import { mainBlockOf } from './main-block'
import { LISTENS } from './marks/hook'
import { caught, loaded, started } from './marks/registry'
import { installHooks } from './modules/install'
import { sourceOf } from './modules/source'
import { STAND_IN_TEXT } from './modules/stand-in'
import { shareSpellings } from './paths'
import type { App, Report } from './route'
import { watchExpress } from './watch-express'

/** How long start-up code that is still running gets to add routes, once there is an app to read. */
const PATIENCE_MS = 5000
/** How long an app that is exported gets to begin listening from a callback, if something keeps the process alive. */
const GRACE_MS = 500

const LATER_ROUTES = 'so routes that it adds later are missing. Start that, or use an entry that only builds the app'
const AFTER_ERROR = 'so routes that it adds later are missing. Mend that, or use an entry that only builds the app'
const STILL_RUNNING =
  'Its start-up code was still running, so routes that it adds later are missing. Await it in the entry'
const RAN_TWICE =
  'This file is both imported and required, and so has run twice. Routes that were added to one copy may be missing. Use Node 22.22.3, 24.11.1 or later'

const pause = (ms: number): Promise<void> => setTimeout(ms, undefined, { ref: false })

/** Resolves when the process has nothing left to wait for. */
const whenIdle = (): Promise<unknown> =>
  new Promise((resolve) => process.once('beforeExit', resolve)).then(() => setImmediate())

async function failIfStuck(): Promise<never> {
  await whenIdle()
  throw new Failure(
    'The app never finishes starting: it awaits a promise that nothing will settle. Use an entry that only builds and exports the app',
    true,
  )
}

/** Waits for the calls such as `main()` that stand at the top of a file. */
async function whenStarted(): Promise<void> {
  // Node would end the process on such a rejection too.
  while (started.length > 0) await Promise.all(started.splice(0))
}

function globalResponder(): Responder {
  const state = Reflect.get(globalThis, Symbol.for('resp-result.global'))
  return state?.explicit ? state.responder : createResponder({})
}

const aboutApp = (file: string, text: string): Report => ({
  place: { file, start: 0, end: 0 },
  subject: 'The app',
  text,
})

async function startApp(job: Job, reports: Report[]): Promise<Found> {
  const { entry, project, exportName } = job
  const apps: Found[] = []
  const servers: Server[] = []
  const onApp = (app: Found): void => void apps.push(app)
  const listening = new Promise<void>((resolve) =>
    openNoPorts((server) => {
      servers.push(server)
      if (rootsOf(apps).length > 0) resolve()
    }),
  )
  const ended = whenAppEnds()
  actAsWorker()
  watchForCauses()
  watchFastify(onApp)
  // An entry may start only if it is the program, which is not wanted when an export is named.
  process.argv.splice(1, Number.POSITIVE_INFINITY, exportName ? 'resp-result' : entry)
  const mainBlock = exportName ? 'skip' : mainBlockOf(entry)
  const loadEntry = installHooks(
    { entry, project, isMain: mainBlock === 'run' },
    {
      hono: (app) => watchHono(app, onApp),
      required: (exports) => watchExpress(exports, (app) => onApp(expressApp(app))),
      ranTwice: (file) => reports.push(aboutApp(file, RAN_TWICE)),
    },
  )

  let exports: Exports = {}
  const imported = loadEntry().then((namespace) => {
    exports = exportsOf(namespace as Exports)
  })
  const finished = imported.then(whenStarted)
  // It may be rejected before anything waits for it.
  finished.catch(() => {})
  const isExported = (): boolean => exportedApps(exports, apps).some((app) => app.hasRoutes())

  async function settle(): Promise<void> {
    const isLate = await Promise.race([finished, whenIdle(), pause(PATIENCE_MS).then(() => 'late')])
    if (isLate === 'late' && servers.length === 0) reports.push(aboutApp(entry, STILL_RUNNING))
  }

  let named: Found | undefined
  async function start(): Promise<void> {
    if (exportName) {
      await Promise.race([imported, failIfStuck()])
      named = await Promise.race([namedApp(exports, exportName, apps), failIfStuck()])
      return settle()
    }
    await Promise.race([imported, listening, failIfStuck()])
    // Without a server or an export, only a process that has gone idle shows that the app is complete.
    if (!isExported()) await Promise.race([listening, whenIdle(), finished.then(() => new Promise(() => {}))])
    await settle()
    if (servers.length === 0) await Promise.race([listening, whenIdle(), pause(GRACE_MS)])
    await setImmediate()
    // The app may have caught the error, and given up.
    const failed = failedConnection()
    const meantToListen = mainBlock !== 'skip' && [entry, ...loaded].some((file) => LISTENS.test(sourceOf(file).text))
    if (!meantToListen || servers.length > 0) return
    if (failed) throw new Error(failed)
    if (caught.length === 0) return
    if (!isExported()) throw caught[0]
    const cause = describeThrown(caught[0]).split('\n')[0]
    reports.push(aboutApp(entry, `Its start-up code caught an error and never listened (${cause}), ${AFTER_ERROR}`))
  }

  try {
    await Promise.race([start(), ended])
  } catch (thrown) {
    const cause = failedConnection() ?? (isUnreachable(describeThrown(thrown)) && `${thrown}`.trim().split('\n')[0])
    const isCause = thrown instanceof Failure || isUnreachable(describeThrown(thrown))
    const isThere = exportName ? named : isExported() || servers.length > 0
    if (!cause || !isCause || !isThere) throw thrown
    reports.push(
      aboutApp(entry, `Its start-up code stopped at a service that it cannot reach (${cause}), ${LATER_ROUTES}`),
    )
  }
  return named ?? chooseApp(exports, apps, servers)
}

async function readApp(job: Job): Promise<App> {
  const reports: Report[] = []
  const found = await startApp(job, reports)
  // Fastify runs its plugins in the first reading, and one of them may call `setConfig`.
  await Promise.race([found.read(globalResponder(), []), failIfStuck(), whenAppEnds()])
  const responder = globalResponder()
  const routes = await found.read(responder, reports)
  if (routes.length === 0) {
    throw new Failure('The app has no routes. Use the entry that adds them, and --env-file if they depend on a setting')
  }
  const unreal = routes.find(({ path }) => path.includes(STAND_IN_TEXT))
  if (unreal) {
    const path = unreal.path.replaceAll(STAND_IN_TEXT, '…')
    throw new Failure(`The path ${path} has a value that only the app's own runtime knows. Give it with --env-file`)
  }
  shareSpellings(routes)
  const securitySchemes = found.securitySchemes?.() ?? {}
  return {
    routes,
    responder,
    reports,
    declarations: (more) => found.declarations?.(more) ?? [],
    endpoints: found.endpoints?.() ?? [],
    ...(Object.keys(securitySchemes).length > 0 && { securitySchemes }),
  }
}

/** Runs the app's start-up code and reads its routes. `loaded` are the project's files that it has imported. */
export async function loadApp(job: Job): Promise<{ app: App; loaded: string[] }> {
  try {
    const app = await readApp(job)
    return { app, loaded: [...loaded].sort() }
  } catch (thrown) {
    throw threw(thrown)
  }
}
