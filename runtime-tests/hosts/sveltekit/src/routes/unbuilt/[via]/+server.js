import { respTry } from '@resp-result/core'
import { handle } from '@resp-result/fetch'

const plain = () => Promise.reject(new Error('database down'))

const ROUTES = { plain, handle: handle(plain), respTry: handle(() => respTry(plain)) }

export const prerender = 'auto'
export const entries = () => Object.keys(ROUTES).map((via) => ({ via }))

export const GET = (event) => ROUTES[event.params.via](event)
