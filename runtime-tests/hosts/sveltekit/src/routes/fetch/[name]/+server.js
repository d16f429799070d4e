import { ROUTES } from '../../../../../../fetch-routes.js'

export const GET = (event) => ROUTES[event.params.name](event)
export const POST = GET
