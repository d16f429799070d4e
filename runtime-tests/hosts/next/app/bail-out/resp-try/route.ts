import '@/config'
import { respTry } from '@resp-result/core'
import { handle } from '@resp-result/fetch'
import { headers } from 'next/headers'

export const revalidate = 3600

export const GET = handle(() => respTry(async () => (await headers()).get('x-name')))
