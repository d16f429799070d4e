import { rows } from '../../../rows.js'

export const GET = async () => Response.json(await rows())
