import { respTry } from '@resp-result/core'
import { handle } from '@resp-result/fetch'
import { error } from '@sveltejs/kit'

const plain = ({ params }) => error(Number(params.status), 'Try later', { code: 'BUSY' })

const ROUTES = { plain, handle: handle(plain), respTry: handle((event) => respTry(() => plain(event))) }

export const GET = (event) => ROUTES[event.params.via](event)
