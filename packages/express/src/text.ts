import type { Rendered } from '@resp-result/core'
import { mediaType } from '@resp-result/core/internal'
import type { Response } from 'express'

export const toBuffer = (content: string | Uint8Array): Buffer =>
  typeof content === 'string' ? Buffer.from(content) : Buffer.from(content.buffer, content.byteOffset, content.length)

export function endWith(res: Response, content: string | Uint8Array): void {
  res.setHeader('content-length', Buffer.byteLength(content))
  res.end(content)
}

/**
 * Sends a body through the wrappers of `res.send`, which expect text as a string. Express's own `send`, which they may
 * call later, is kept from adding a charset or a default type, and from giving an error an ETag or a 304.
 */
export function throughSend(res: Response, content: string | Uint8Array, kind: Rendered['kind']): void {
  const { set, statusCode } = res
  const isError = kind === 'failure'
  const type = res.getHeader('content-type') as string | undefined
  const isDefault = (value: string): boolean =>
    type ? mediaType(value) === mediaType(type) : /^(text\/html|application\/octet-stream)/.test(value)
  res.set = (...args: unknown[]): Response => {
    const name = typeof args[0] === 'string' && args[0].toLowerCase()
    // Under another status the answer is no longer ours.
    const isUnwanted = name === 'content-type' ? isDefault(String(args[1])) : isError && name === 'etag'
    return isUnwanted && res.statusCode === statusCode ? res : Reflect.apply(set, res, args)
  }
  if (isError) Object.defineProperty(res.req, 'fresh', { value: false, configurable: true })
  try {
    res.send(typeof content === 'string' ? content : toBuffer(content))
  } catch (fault) {
    // This may be the error handler's own answer. Throwing then would leave only Express's HTML page.
    if (!isError) throw fault
    if (!res.headersSent) endWith(res, content)
  }
}
