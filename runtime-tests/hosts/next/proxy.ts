import { err, HttpError } from '@resp-result/core'
import { handle } from '@resp-result/fetch'
import type { NextFetchEvent, NextProxy, NextRequest } from 'next/server'

export const config = { matcher: '/proxied/:via' }

const PROXIES: Record<string, NextProxy> = {
  plain(request) {
    if (!request.headers.has('authorization')) return new Response(null, { status: 401 })
  },
  handle: handle((request, _event) => {
    if (!request.headers.has('authorization')) return err(HttpError.Unauthorized())
  }),
  async: handle(async (request: NextRequest, _event: NextFetchEvent) =>
    request.headers.has('authorization') ? null : err(HttpError.Unauthorized()),
  ),
}

export const proxy: NextProxy = (request, event) => PROXIES[request.nextUrl.pathname.split('/')[2]](request, event)
