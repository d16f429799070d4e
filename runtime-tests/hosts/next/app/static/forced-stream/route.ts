import '@/config'
import { ok, RawBody } from '@resp-result/core'
import { handle } from '@resp-result/fetch'

export const dynamic = 'force-static'

export const GET = handle(() => ok(RawBody.stream(new Blob(['a,b']).stream(), 'text/csv')))
