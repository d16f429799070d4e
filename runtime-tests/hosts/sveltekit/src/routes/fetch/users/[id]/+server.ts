import { extract, handle } from '@resp-result/fetch'
import * as v from 'valibot'
import type { RequestHandler } from './$types'

const Params = v.object({ id: v.pipe(v.string(), v.digits('Not a number'), v.transform(Number)) })

export const GET: RequestHandler = handle((event) => extract(event, { params: Params }).map(({ params }) => params))
