import app from './app.js'

const address = { hostname: '127.0.0.1', port: 0 }

if (globalThis.Bun) console.log(Bun.serve({ ...address, fetch: app.fetch }).port)
else Deno.serve({ ...address, onListen: ({ port }) => console.log(String(port)) }, app.fetch)
