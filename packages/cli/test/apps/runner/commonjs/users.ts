import { ok } from '@resp-result/core'

export const list = () => ok([{ name: 'Ada' }])
