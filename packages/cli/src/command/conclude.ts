import type { Request } from './command-line'
import type { Finished } from './messages'
import { staleFiles, writeAll } from './output-file'
import { counted, formatReports, withLocalPaths } from './terminal'

/** Prints the reports, writes or compares the files, and gives the exit code. */
export async function conclude(request: Request, finished: Finished): Promise<number> {
  const { job, output, types, check, strict } = request
  const { text = '', types: typesText = '', reports, unread } = finished
  const lines = formatReports(reports)
  for (const line of lines) console.error(line)
  if (job.command === 'check') {
    const notes = formatReports(unread)
    for (const note of notes) console.error(note)
    const limit = notes.length > 0 ? `, but ${counted(notes.length, 'place')} could not be read` : ''
    console.error((lines.length > 0 ? counted(lines.length, 'finding') : 'No findings') + limit)
    return lines.length > 0 ? 1 : 0
  }

  const refused = strict && lines.length > 0
  if (lines.length > 0) console.error(counted(lines.length, 'warning') + (refused ? ', and --strict allows none' : ''))
  if (check) {
    const stale = await staleFiles(request, finished)
    for (const line of stale) console.error(withLocalPaths(`${line}. Run the command without --check to write it`))
    return refused || stale.length > 0 ? 1 : 0
  }
  if (refused) return 1
  writeAll([...(output ? [{ file: output, text }] : []), ...(types ? [{ file: types, text: typesText }] : [])])
  if (!output && !request.watch) process.stdout.write(text)
  return 0
}
