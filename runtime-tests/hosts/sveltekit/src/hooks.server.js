import { setConfig } from '@resp-result/core'
import { onError } from '../../../fixtures.js'

setConfig({ onError }, { replace: true })
