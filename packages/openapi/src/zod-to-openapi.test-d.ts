import type { OpenAPIRegistry as Newest } from '@asteasolutions/zod-to-openapi'
import { expectTypeOf, it } from 'vitest'
import type { OpenAPIRegistry as Registry7 } from 'zod-to-openapi-7'
import type { OpenAPIRegistry as Registry8 } from 'zod-to-openapi-8'
import type { Responses } from './index'

it('fits the routes of zod-to-openapi 7.3, 8.1 and the newest', () => {
  expectTypeOf<Responses>().toExtend<Parameters<Registry7['registerPath']>[0]['responses']>()
  expectTypeOf<Responses>().toExtend<Parameters<Registry8['registerPath']>[0]['responses']>()
  expectTypeOf<Responses>().toExtend<Parameters<Newest['registerPath']>[0]['responses']>()
})
