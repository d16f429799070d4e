import '@/config'
import { extract, handle } from '@resp-result/fetch'
import * as v from 'valibot'

export const revalidate = 3600

export const GET = handle((request) =>
  extract(request, { headers: v.object({ 'x-name': v.string() }) }).map(({ headers }) => headers['x-name']),
)
