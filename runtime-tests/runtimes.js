import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { fileURLToPath } from 'node:url'
import { buildSync } from 'esbuild'
import { convertV4MiniflareOptions, Miniflare } from 'miniflare'

const cwd = fileURLToPath(new URL('.', import.meta.url))

async function start(binary, ...args) {
  const env = { ...process.env, NO_COLOR: '1', DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' }
  const child = spawn(`${cwd}node_modules/${binary}`, [...args, 'serve.js'], {
    cwd,
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  const [port] = await once(child.stdout, 'data')
  return { origin: `http://127.0.0.1:${Number(port)}`, stop: () => child.kill() }
}

/** Each starts the app on a free loopback port. Bun and Deno load the built packages as they are. */
export const RUNTIMES = {
  Bun: () => start('bun/bin/bun.exe'),
  Deno: () => start('deno/deno', 'run', '--allow-net=127.0.0.1', '--no-lock'),
  // Without nodejs_compat, which shows that nothing of Node is needed.
  async workerd() {
    const [bundle] = buildSync({ entryPoints: [`${cwd}app.js`], bundle: true, format: 'esm', write: false }).outputFiles
    const options = {
      modules: true,
      script: bundle.text,
      compatibilityDate: '2026-01-01',
      host: '127.0.0.1',
      cf: false,
    }
    const miniflare = new Miniflare(convertV4MiniflareOptions(options))
    return { origin: (await miniflare.ready).origin, stop: () => miniflare.dispose() }
  },
}
