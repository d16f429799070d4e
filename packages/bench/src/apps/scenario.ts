import type { Server } from 'node:http'
import type { RespResult } from '@resp-result/core'

/** What the one route, `/users/:id`, does. The ones that start with `own` have no trace of the library. */
export type Scenario =
  | `${'own' | 'wrapped' | 'unwrapped'}-${'sync' | 'async' | '404'}`
  | `${'own' | 'wrapped' | 'unwrapped'}-schema`
  | 'own-404-unthrown'
  | 'adapted-no-result'
  | `${'own' | 'adapted'}-hooked`
  | 'custom'
  | 'piped'

/** The handler of the `custom` scenario, from the route's parameter. */
export type CustomHandler = (id: string) => RespResult<unknown> | Promise<RespResult<unknown>>

export type BuildServer = (scenario: Scenario, custom: CustomHandler) => Server | Promise<Server>
