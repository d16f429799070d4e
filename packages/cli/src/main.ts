#!/usr/bin/env node
import { readFileSync } from 'node:fs'
import { HELP, parseCommandLine } from './command/command-line'
import { conclude } from './command/conclude'
import { checkWritable } from './command/output-file'
import { runChild } from './command/run-child'
import { printFault } from './command/terminal'
import { watch } from './watch/watch'

async function main(args: string[]): Promise<number> {
  const request = parseCommandLine(args)
  if (request === 'help' || request === 'version') {
    const { version } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'))
    process.stdout.write(request === 'help' ? HELP : `${version}\n`)
    return 0
  }

  checkWritable(request)
  if (request.watch) return watch(args, request)
  return conclude(request, await runChild(request))
}

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (fault: NodeJS.ErrnoException) => {
  if (fault.code !== 'EPIPE') throw fault
})

process.exitCode = await main(process.argv.slice(2)).catch((fault: Error) => {
  printFault(fault)
  return 2
})
