import { execFile } from 'node:child_process'

/** How many requests a server on loopback answers over 32 connections, in all and in a second. */
export const load = (url: string, ms: number): Promise<{ requests: number; speed: number }> =>
  new Promise((resolve, reject) => {
    const wrk = execFile('wrk', ['-t1', '-c32', '-d10s', url], (cause, stdout, stderr) => {
      const speed = Number(/Requests\/sec:\s+([\d.]+)/.exec(stdout)?.[1])
      if (speed > 0 && !stdout.includes('Socket errors'))
        resolve({ requests: Number(/(\d+) requests in/.exec(stdout)?.[1]), speed })
      else reject(new Error(`wrk failed. The HTTP benchmark needs it on PATH\n${stdout}${stderr}`, { cause }))
    })
    // wrk counts in whole seconds, but on an interrupt it stops and reports.
    setTimeout(() => wrk.kill('SIGINT'), ms)
  })
