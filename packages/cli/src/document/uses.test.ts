import { expect, it } from 'vitest'
import { folder, inspected, scratch } from '../../test/apps/publish/published'
import { runCli } from '../../test/run'

it('does not require a member that an object of defaults fills in', async () => {
  const app = `import express, { type Request } from 'express'
export const app = express().use(express.json())
type Typed = Request<object, unknown, { name: string; role: string }>
const DEFAULTS = { role: 'member' }
const overrides: { name?: string } = {}
app.post('/spread', (req: Typed, res) => void res.json({ ...DEFAULTS, ...req.body, ...overrides }))
app.post('/assign', (req: Typed, res) => void res.json(Object.assign({}, DEFAULTS, req.body)))
`
  const { operation } = inspected((await runCli(['openapi', 'app.ts'], scratch({ 'app.ts': app }, folder))).stdout)
  for (const route of ['POST /spread', 'POST /assign'])
    expect(operation(route).requestBody.content['application/json'].schema.required, route).toEqual(['name'])
}, 60_000)
