import { cpus } from 'node:os'
import { bundleSizes } from './bundle-size'
import { contract } from './contract'
import { overHttp } from './http'
import { inProcess } from './in-process'
import { instructionCounts } from './instructions'
import { type Row, table } from './report'
import { soak } from './soak'
import { streamMemory } from './stream'
import { typeCost } from './type-cost'
import { watch } from './watch'

const PARTS: Record<string, () => Row[] | Promise<Row[]>> = {
  render: inProcess,
  ...instructionCounts,
  ...overHttp,
  stream: streamMemory,
  soak,
  size: bundleSizes,
  types: typeCost,
  contract,
  watch,
}

const asked = process.argv.slice(2)
// `watch` is the half of `contract` that can also be asked for alone.
if (asked.includes('contract')) asked.push('watch')
const unknown = asked.find((name) => !Object.hasOwn(PARTS, name))
if (unknown) {
  console.error(`There is no part "${unknown}". The parts are: ${Object.keys(PARTS).join(', ')}`)
  process.exit(2)
}

const rows: Row[] = []
for (const [name, run] of Object.entries(PARTS)) {
  if (asked.length === 0 || asked.includes(name)) rows.push(...(await run()))
}

console.log(`\nNode ${process.versions.node}, ${cpus().length} × ${cpus()[0]?.model}\n\n${table(rows)}`)
