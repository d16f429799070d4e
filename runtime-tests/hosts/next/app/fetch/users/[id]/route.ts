import '@/config'
import { extract, handle } from '@resp-result/fetch'
import type { NextRequest } from 'next/server'
import * as v from 'valibot'

const Params = v.object({ id: v.pipe(v.string(), v.digits('Not a number'), v.transform(Number)) })

export const GET = handle((request: NextRequest) => extract(request, { params: Params }).map(({ params }) => params))
