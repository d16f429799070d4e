import { decode } from '@resp-result/client'

export async function load({ fetch, params, setHeaders }) {
  const got = await decode(fetch(`/fetch/${params.name}`))
  setHeaders({ 'x-read': got.isOk() ? String(got.value) : got.error.code })
}
