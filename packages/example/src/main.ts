import { parseArgs } from 'node:util'
import { setConfig } from '@resp-result/core'
import { type Running, startServers } from './servers'
import { type Seen, TOUR, take } from './tour'

const { serve } = parseArgs({ options: { serve: { type: 'boolean' } } }).values

const responder = setConfig({
  onError: ({ error, status }) => status >= 500 && console.log(`  log      ${error.logMessage}: ${error.cause}`),
})

const format = ({ status, headers, body }: Seen): string =>
  `${status}  ${Object.entries(headers)
    .map(([name, value]) => `${name}: ${value}`)
    .join(' | ')}`.trim() + (body && `\n           ${body}`)

/** Prints each server's answer to each step, and gives the number of steps on which they differ. */
async function tour(servers: readonly Running[]): Promise<number> {
  let differing = 0
  for (const step of TOUR) {
    console.log(`\n${step.method} ${step.path}  (${step.title})`)
    const answers = new Set<string>()
    for (const { name, url } of servers) {
      const answer = format(await take(url, step))
      answers.add(answer)
      console.log(`  ${name.padEnd(8)} ${answer}`)
    }
    if (answers.size > 1) differing++
  }
  return differing
}

const servers = await startServers(responder)
const differing = await tour(servers)
console.log(`\nThe three frameworks agree on ${TOUR.length - differing} of ${TOUR.length} requests.`)

if (serve) {
  for (const { name, url } of servers) console.log(`  ${name.padEnd(8)} ${url}/docs`)
  console.log('Press Ctrl+C to stop.')
} else {
  console.log('To keep them serving, with API docs: npm start -- --serve')
  for (const server of servers) server.close()
  process.exitCode = differing > 0 ? 1 : 0
}
