import { execFile } from 'node:child_process'

/** The requests a second that a server on loopback answers, over 32 connections. */
export const load = (url: string, ms: number): Promise<number> =>
  new Promise((resolve, reject) => {
    const wrk = execFile('wrk', ['-t1', '-c32', '-d10s', url], (cause, stdout, stderr) => {
      const speed = Number(/Requests\/sec:\s+([\d.]+)/.exec(stdout)?.[1])
      if (speed > 0 && !stdout.includes('Socket errors')) resolve(speed)
      else reject(new Error(`wrk failed. The HTTP benchmark needs it on PATH\n${stdout}${stderr}`, { cause }))
    })
    // wrk counts in whole seconds, but on an interrupt it stops and reports.
    setTimeout(() => wrk.kill('SIGINT'), ms)
  })
