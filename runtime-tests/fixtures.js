import { defineErrors } from '@resp-result/core'

// On the global object, because Next.js may load a module once for each route.
globalThis.seen ??= { logs: [], cancelled: 0 }
export const { seen } = globalThis

export const onError = ({ error }) => void seen.logs.push(error.logMessage)

export const UserError = defineErrors({
  NotFound: { httpCode: 404, logMessage: (id) => `no row for ${id}`, respMessage: 'User not found' },
})

const pause = () => new Promise((resolve) => setTimeout(resolve, 10))

export async function* chunks(count, fault) {
  for (let sent = 0; sent < count; sent++) {
    yield `${sent},`
    await pause()
  }
  if (fault) throw new Error(fault)
}

// Not a generator: workerd drops the timers of a request that has ended, so one that waits never reaches its `finally`.
export const endless = () =>
  new ReadableStream({
    pull: (controller) => pause().then(() => controller.enqueue('more')),
    cancel: () => void seen.cancelled++,
  })

/** Bun cuts a silent connection after 8 to 12 s. */
export async function* quiet() {
  yield 'first'
  await new Promise((resolve) => setTimeout(resolve, 13_000))
  yield 'last'
}
