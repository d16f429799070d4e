import type { Rendered } from '@resp-result/core'
import { onlyWraps } from '@resp-result/core/internal'
import type { Response } from 'express'

// What `res.json` does besides encoding: the app's settings, and middleware that has wrapped it.

/** Applies the app's `json spaces` and `json escape`. */
export function formatted(json: string, { app: { settings } }: Response): string {
  const spaces = settings['json spaces']
  const text = spaces ? JSON.stringify(JSON.parse(json), null, spaces) : json
  return settings['json escape'] ? text.replace(/[<>&]/g, (char) => `\\u00${char.charCodeAt(0).toString(16)}`) : text
}

/** True if middleware, or `app.response`, has put another `json` in front of Express's own. */
export function isJsonWrapped(res: Response): boolean {
  let owner: object = res
  while (!Object.hasOwn(owner, 'json')) owner = Object.getPrototypeOf(owner)
  return 'json' in Object.getPrototypeOf(owner)
}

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
  const body: unknown = JSON.parse(json)
  const untouched = JSON.stringify(body, res.app.settings['json replacer']) ?? ''
  const { send } = res
  // Express's own `json` ends in `send`. A wrapper may get there later.
  res.send = (output: unknown): Response => {
    res.send = send
    if (typeof output !== 'string') return res.send(output)
    deliver(onlyWraps(output, untouched) ? formatted(json, res) : output)
    return res
  }
  try {
    res.json(body)
  } catch (fault) {
    res.send = send
    // An error may be the error handler's, after which there is only Express's HTML page.
    if (kind !== 'failure') throw fault
    if (!res.headersSent) deliver(formatted(json, res))
  }
}
