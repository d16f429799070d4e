import app from './app.js'
import { withParams } from './fetch-routes.js'

const address = { hostname: '127.0.0.1', port: 0 }

// Bun's own router puts the parameters on the request.
const routes = { '/fetch/users/:id': withParams }

if (globalThis.Bun) console.log(Bun.serve({ ...address, routes, fetch: app.fetch }).port)
else Deno.serve({ ...address, onListen: ({ port }) => console.log(String(port)) }, app.fetch)
