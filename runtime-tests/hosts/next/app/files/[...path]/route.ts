import '@/config'
import { ok } from '@resp-result/core'
import { extract, handle } from '@resp-result/fetch'
import type { NextRequest } from 'next/server'
import * as v from 'valibot'

export const GET = handle(async (_request: NextRequest, { params }: RouteContext<'/files/[...path]'>) =>
  ok((await params).path satisfies string[]),
)

// The default types must also fit a route whose parameter is an array.
export const POST = handle((request) =>
  extract(request, { params: v.object({ path: v.array(v.string()) }) }).map(({ params }) => params.path),
)
export const PUT = handle(async (_request, { params }) => ok((await params).path))
