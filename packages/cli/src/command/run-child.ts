import { createInterface } from 'node:readline'
import type { Readable } from 'node:stream'
import type { Request } from './command-line'
import { CHANNEL, type Finished, type Message } from './messages'
import { type Child, startChild } from './start-child'
import { showProgress } from './terminal'

// Reading types needs no limit, but a timer of the app may still block the thread.
const READING_SECONDS = 900

/** Does the job in a process of its own, which no app can keep alive. `onMessage` hears all that it tells. */
export function runChild(
  request: Request,
  child: Child = startChild(request),
  onMessage?: (message: Message) => void,
): Promise<Finished> {
  const { job, timeoutSeconds, watch } = request
  const { stdout, stderr, stdio } = child.process
  let output = ''
  for (const stream of [stdout, stderr]) {
    stream?.setEncoding('utf8').on('data', (chunk: string) => {
      output = (output + chunk).slice(-2000)
    })
  }
  child.order({ type: 'run', job, records: watch })

  return new Promise((resolve, reject) => {
    let timer: NodeJS.Timeout
    let isOver = false
    function end(settle: () => void): void {
      if (isOver) return
      isOver = true
      clearTimeout(timer)
      child.end()
      showProgress('')
      // What the app has printed may still be on its way. A process that has left the group could hold the pipes for ever.
      const giveUp = setTimeout(() => {
        for (const stream of stdio) stream?.destroy()
      }, 500)
      void closed.then(() => {
        clearTimeout(giveUp)
        settle()
      })
    }
    function fail(text: string, showOutput = true): void {
      end(() => {
        const last = showOutput && output.trim() ? output.trim().split('\n').slice(-10) : []
        reject(new Error([text, ...(last.length > 0 ? ["The app's last output:"] : [])].join('\n') + indented(last)))
      })
    }
    function allow(seconds: number, text: string): void {
      clearTimeout(timer)
      timer = setTimeout(fail, seconds * 1000, text)
    }

    const closed = new Promise((done) => child.process.on('close', done))
    showProgress('Starting the app')
    allow(
      timeoutSeconds,
      `The app did not finish starting within ${timeoutSeconds} s. It may be waiting for a service, or be in an endless loop. ` +
        'Raise --timeout, or use an entry that only builds and exports the app',
    )
    createInterface({ input: stdio[CHANNEL] as Readable }).on('line', (line) => {
      const message = parsed(line)
      if (message) onMessage?.(message)
      if (isOver) return
      if (message?.type === 'progress') {
        // Compiling a large app is no sign that it hangs.
        timer.refresh()
        showProgress(...message.args)
      } else if (message?.type === 'failed') fail(message.text, message.showOutput)
      else if (message?.type === 'finished') end(() => resolve(message))
      else if (message?.type === 'started')
        allow(Math.max(READING_SECONDS, timeoutSeconds), 'Reading the app did not end. Raise --timeout')
    })
    child.process.on('error', (fault) => fail(`Node could not be started: ${fault.message}`))
    child.process.on('exit', (code, signal) => {
      if (!isOver) allow(0.2, `The app's process ended early, with ${signal ?? `exit code ${code}`}`)
    })
  })
}

const indented = (lines: string[]): string => lines.map((line) => `\n  ${line}`).join('')

function parsed(line: string): Message | undefined {
  try {
    return JSON.parse(line)
  } catch {
    // The child was ended in the middle of a line, which its exit reports.
    return undefined
  }
}
