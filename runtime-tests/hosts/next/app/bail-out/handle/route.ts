import '@/config'
import { ok } from '@resp-result/core'
import { handle } from '@resp-result/fetch'
import { headers } from 'next/headers'

export const revalidate = 3600

// During the build, headers() throws to say that the route cannot be prerendered.
export const GET = handle(async () => ok((await headers()).get('x-name')))
