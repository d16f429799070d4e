import type { Rendered } from '@resp-result/core'
import { onlyWraps } from '@resp-result/core/internal'
import type { Response } from 'express'
import { forAdditions } from './replacer'

// What `res.json` does besides encoding: the app's settings, and middleware that has wrapped it or `res.send`.

/** Applies the app's `json spaces` and `json escape`. */
export function formatted(json: string, settings: Response['app']['settings']): string {
  const spaces = settings['json spaces']
  const text = spaces ? JSON.stringify(JSON.parse(json), null, spaces) : json
  return settings['json escape'] ? text.replace(/[<>&]/g, (char) => `\\u00${char.charCodeAt(0).toString(16)}`) : text
}

/** True if middleware, or `app.response`, has put another method in front of Express's own. */
export function isWrapped(res: Response, method: 'json' | 'send'): boolean {
  let owner: object = res
  while (!Object.hasOwn(owner, method)) owner = Object.getPrototypeOf(owner)
  return method in Object.getPrototypeOf(owner)
}

const withReplacer = (app: Response['app'], replacer: unknown): Response['app'] =>
  Object.create(app, { get: { value: (name: string) => (name === 'json replacer' ? replacer : app.get(name)) } })

/**
 * Shows a body to the wrappers of `res.json`, which validate, log or redact what is sent, and gives `deliver` the text
 * to send. That is `json` itself, unless they have hidden or changed a part of it.
 */
export function throughJson(
  res: Response,
  json: string,
  kind: Rendered['kind'],
  deliver: (text: string) => void,
): void {
  const { send, app } = res
  const sendIsOwn = Object.hasOwn(res, 'send')
  function restore(): void {
    if (sendIsOwn) res.send = send
    else Reflect.deleteProperty(res, 'send')
    res.app = app
  }
  const body: unknown = JSON.parse(json)
  const replacer = app.get('json replacer')
  if (replacer) res.app = withReplacer(app, forAdditions(replacer, body))
  // Express's own `json` ends in `send`. A wrapper may get there later.
  res.send = (output: unknown): Response => {
    restore()
    if (typeof output !== 'string') return res.send(output)
    deliver(onlyWraps(output, json) ? formatted(json, app.settings) : output)
    return res
  }
  try {
    res.json(body)
  } catch (fault) {
    restore()
    // This may be the error handler's own answer. Throwing then would leave only Express's HTML page.
    if (kind !== 'failure') throw fault
    if (!res.headersSent) deliver(formatted(json, app.settings))
  }
}
