import '@/config'
import { ROUTES } from '../../../../../fetch-routes.js'

export const GET = async (request, context) => ROUTES[(await context.params).name](request, context)
export const POST = GET
