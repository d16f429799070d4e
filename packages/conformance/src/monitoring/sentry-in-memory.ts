import * as Sentry from '@sentry/node'

const events = []

const transport = () => ({
  flush: async () => true,
  async send([, items]) {
    for (const [{ type }, event] of items) if (type === 'event') events.push(event)
    return {}
  },
})

/** Starts the real SDK with a transport that sends nothing anywhere. */
export const init = (options) =>
  Sentry.init({ ...options, dsn: 'http://key@127.0.0.1:1/1', transport, sendClientReports: false })

/** Makes a request, and gives its status and the events that it led to. */
export async function eventsOf(url) {
  const response = await fetch(url)
  await response.text()
  await Sentry.flush(2000)
  return { status: response.status, events: events.splice(0) }
}
