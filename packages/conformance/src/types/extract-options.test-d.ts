import { HttpError, type Rejection } from '@resp-result/core'
import { extract } from '@resp-result/hono'
import type { Context } from 'hono'
import { expectTypeOf, it } from 'vitest'
import { z } from 'zod'

declare const c: Context
const schemas = { body: z.object({ name: z.string() }) }

it('types the options as exactly as a bare mapReject', () => {
  const bare = extract(c, schemas, (rejection) => HttpError.Conflict(rejection.tag))
  const mapped = extract(c, schemas, {
    limit: 1,
    mapReject(rejection) {
      expectTypeOf(rejection).toEqualTypeOf<Rejection>()
      return HttpError.Conflict(rejection.tag)
    },
  })
  expectTypeOf(mapped).toEqualTypeOf(bare)
  expectTypeOf(extract(c, schemas, { limit: 1 })).toEqualTypeOf(extract(c, schemas))
  // @ts-expect-error: a limit is a number
  extract(c, schemas, { limit: '1mb' })
  // @ts-expect-error: a string is no error
  extract(c, schemas, { mapReject: () => 'no' })
  // @ts-expect-error: nor is it from a bare function
  extract(c, schemas, () => 'no')
})
