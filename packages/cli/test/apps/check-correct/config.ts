import { setConfig } from '@resp-result/core'

setConfig({
  maskServerErrors: true,
  mapError: (error) => (error.tag === 'Translated' ? { ...error, respMessage: 'Ungültig' } : error),
})
