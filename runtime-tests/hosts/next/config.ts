import { envelope, setConfig } from '@resp-result/core'
import { onError } from '../../fixtures.js'

setConfig(
  {
    shape: envelope(),
    onError(event) {
      // What is logged during the build can only be seen in its output.
      if (event.error.httpCode !== 404) console.log(`onError: ${event.error.logMessage}`)
      onError(event)
    },
  },
  { replace: true },
)
