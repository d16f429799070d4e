import { fileURLToPath } from 'node:url'
import { describe, expect, it } from 'vitest'
import { runCli } from '../../test/run'

const folder = fileURLToPath(new URL('../../test/apps/loose/', import.meta.url))

describe('an app whose types say little', { timeout: 120_000 }, () => {
  it('has its columns as they are sent, and is told what the document cannot vouch for', async () => {
    const { stdout, stderr } = await runCli(['openapi', 'app.ts'], folder)
    expect(JSON.parse(stdout).components.schemas.Member).toMatchObject({
      properties: { nickname: { anyOf: [{ type: 'string' }, { type: 'null' }] } },
      required: ['id', 'nickname'],
    })
    expect(stderr).toMatch(/^tsconfig\.json:1: GET \/whole: Without strictNullChecks/m)
    expect(stderr).toMatch(/^app\.ts:\d+: GET \/copied: This column may be null/m)
    expect(stderr).toMatch(/^app\.ts:\d+: GET \/dropped: The Result of a handler is dropped here/m)
    expect(JSON.parse(stdout).paths['/whole'].get.responses[500].content).toHaveProperty(['text/html'])
  })

  it('has check find the Results that types hide, and say what it cannot read', async () => {
    const { code, stderr } = await runCli(['check', 'app.ts'], folder)
    expect(stderr.trim().split('\n')).toEqual([
      expect.stringContaining('GET /dropped: `run(req).catch(next)` drops the Result'),
      expect.stringContaining('GET /nested: `data` is a Result'),
      expect.stringContaining('GET /unknown: Not checked'),
      '2 findings, but 1 place could not be read',
    ])
    expect(code).toBe(1)
  })
})
