import assert from 'node:assert/strict'
import { existsSync, mkdirSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { createResponder } from '@resp-result/core'
import { build } from 'esbuild'
import { chromium, type Page } from 'playwright-core'
import { startServers } from '../servers'

const EXPECTED = [
  'added 1',
  'taken by 1',
  'added 2',
  '1999 EUR',
  'api PricingDown',
  'api BookNotFound',
  'NotJson',
  'Aborted',
]

// Relative to the built file, in dist.
const inPackage = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url))

function findChromium(): string {
  const names = ['chromium', 'chromium-browser', 'google-chrome']
  const onPath = (process.env.PATH ?? '').split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)))
  const found = process.env.CHROMIUM_PATH ?? onPath.find(existsSync)
  if (!found) throw new Error('Chromium is not on PATH. Install it, or set CHROMIUM_PATH')
  return found
}

/** Tries the guarded route as a user would: first without a token, and then after Authorize. */
async function signInAndAsk(page: Page): Promise<void> {
  const stock = page.locator('.opblock', { hasText: '/stock' })
  const ask = async (status: string, body: string): Promise<void> => {
    await stock.getByRole('button', { name: 'Execute' }).click()
    await stock.locator('.live-responses-table .response', { hasText: status }).getByText(body).first().waitFor()
  }
  await stock.locator('.opblock-summary-control').click()
  await stock.getByRole('button', { name: 'Try it out' }).click()
  await ask('401', 'NotSignedIn')

  await page.locator('.auth-wrapper .authorize').click()
  const dialog = page.locator('.modal-ux')
  await dialog.locator('input').fill('librarian')
  await dialog.locator('button.authorize').click()
  await dialog.locator('.btn-done').click()
  await ask('200', '"books"')
  await stock.locator('.opblock-summary-control').click()
}

const { outputFiles } = await build({
  entryPoints: [inPackage('src/browser/page.ts')],
  bundle: true,
  minify: true,
  globalName: 'example',
  write: false,
})
const browser = await chromium.launch({ executablePath: findChromium(), args: ['--disable-quic'] })
const servers = await startServers(createResponder({ onError() {} }))
mkdirSync(inPackage('screenshots'), { recursive: true })

try {
  for (const { name, url } of servers) {
    const page = await browser.newPage({ viewport: { width: 800, height: 730 } })
    const problems: string[] = []
    page.on('pageerror', (error) => problems.push(error.message))
    page.on(
      'request',
      (request) =>
        /^https?:/.test(request.url()) && !request.url().startsWith(url) && problems.push(`asked for ${request.url()}`),
    )

    await page.goto(`${url}/docs`)
    await page.locator('.opblock-post .opblock-summary-control').click()
    await page.locator('tr[data-code="409"]').getByText('IsbnTaken').first().waitFor()
    assert.equal(await page.locator('.opblock').count(), 5)
    await page.locator('.opblock-post .opblock-summary-control').click()
    await signInAndAsk(page)
    await page.evaluate('document.activeElement.blur(), scrollTo(0, 0)')
    await page.screenshot({ path: inPackage(`screenshots/${name}.png`) })

    await page.addScriptTag({ content: outputFiles[0]?.text })
    assert.deepEqual(await page.evaluate('example.run()'), EXPECTED)
    assert.deepEqual(problems, [])
    console.log(
      `${name}: the docs page shows 5 operations and signs in, and the client read ${EXPECTED.length} outcomes. See packages/example/screenshots/${name}.png`,
    )
  }
} finally {
  await browser.close()
  for (const server of servers) server.close()
}
