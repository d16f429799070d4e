import { decode } from '@resp-result/client'
import createClient from 'openapi-fetch'
// The test writes this module from the document.
import type { paths } from './generated'

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false

export async function greet(baseUrl: string, id: string): Promise<string> {
  const client = createClient<paths>({ baseUrl })
  const user = await decode(client.GET('/users/{id}', { params: { path: { id } } }))
  if (user.isOk()) {
    const { name, role, joined, credit, nickname, manager } = user.value
    true satisfies Same<keyof typeof user.value, 'id' | 'name' | 'role' | 'joined' | 'credit' | 'nickname' | 'manager'>
    true satisfies Same<[typeof role, typeof joined, typeof nickname], ['admin' | 'member', string, string | undefined]>
    return `${name} has ${credit}, under ${manager?.name ?? 'nobody'}`
  }
  const { error } = user
  if (error.kind !== 'api') return error.kind
  switch (error.code) {
    case 'Missing':
      return 'missing'
    case 4031:
      return `banned until ${error.details?.until satisfies string | undefined}`
    case 'Internal':
      return 'failed'
    default:
      return error satisfies never
  }
}
