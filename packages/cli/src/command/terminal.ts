import { readFileSync } from 'node:fs'
import { relative, sep } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { Report } from '../app/route'
import type { Progress } from '../job'
import { decode } from '../publish/decode'

/** `1 warning`, `2 warnings`. */
export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`

/** Shortens the paths in `text` that lie under the working directory. */
export function withLocalPaths(text: string): string {
  const folder = process.cwd()
  return folder.endsWith(sep) ? text : text.replaceAll(`${pathToFileURL(folder)}/`, '').replaceAll(folder + sep, '')
}

/** Says why the command could not do its work. */
export const printFault = ({ message }: Error): void => console.error(`resp-result: ${withLocalPaths(message)}`)

/** One line for each different report, in the order of files and lines. */
export function formatReports(reports: readonly Report[]): string[] {
  const texts = new Map<string, string>()
  function lineOf(file: string, offset: number): number {
    // The compiler's offsets do not count a byte order mark.
    const text = texts.get(file) ?? decode(readFileSync(file))
    texts.set(file, text)
    return text.slice(0, offset).split('\n').length
  }
  const rows = reports.map(({ place, subject, text }) => ({
    file: place ? relative('.', place.file).replaceAll(sep, '/') : '',
    line: place ? lineOf(place.file, place.start) : 0,
    text: withLocalPaths(`${subject}: ${text}`),
  }))
  const compare = (a: string, b: string): number => Number(a > b) - Number(a < b)
  rows.sort((a, b) => compare(a.file, b.file) || a.line - b.line || compare(a.text, b.text))
  return [...new Set(rows.map(({ file, line, text }) => (file ? `${file}:${line}: ${text}` : text)))]
}

/** Rewrites one line of a terminal, and writes nothing to a pipe or a file. An empty step clears the line. */
export const showProgress: Progress = (step, done, total) => {
  const { stderr } = process
  if (!stderr.isTTY || process.env.TERM === 'dumb') return
  const text = total ? `${step} ${done ?? 0}/${total}` : step
  stderr.write(`\r\x1b[K${text.slice(0, (stderr.columns || 80) - 1)}`)
}
