import { createResponder, setConfig } from '@resp-result/core'
import { resetConfig } from '@resp-result/core/testing'
import { onTestFinished } from 'vitest'

/** A responder that keeps what it reports. */
export function recording(config, create = createResponder) {
  const errors = []
  const responses = []
  const responder = create({
    onError: (event) => errors.push(event),
    onResponse: (event) => responses.push(event),
    ...config,
  })
  return { options: { responder }, errors, responses }
}

/** The same as the global responder, until the test ends. */
export function recordingGlobally(config) {
  resetConfig()
  onTestFinished(resetConfig)
  return recording(config, setConfig)
}
