import { cutResponse } from '@resp-result/core/internal'
import type { FastifyInstance } from 'fastify'
import type { Exchange } from './exchange'
import { type Reply, SHUTDOWN } from './reply-state'

// How long a stream may take to end once it has been told to. One whose client does not read never would.
const GRACE_MS = 1000

/** Has `close()` end the open event streams. Fastify would wait for them for ever. */
export function endStreamsOnClose(instance: FastifyInstance): void {
  const closing = new AbortController()
  const open = new Set<Reply['raw']>()
  let onLastClosed = (): void => {}

  function signalFor(exchange: Exchange): AbortSignal {
    const { res: raw, req } = exchange
    // By now the server has closed its idle connections, and would wait for this one to time out.
    if (closing.signal.aborted && req.httpVersionMajor === 1) raw.shouldKeepAlive = false
    open.add(raw)
    exchange.onClose(() => {
      open.delete(raw)
      if (open.size === 0) onLastClosed()
    })
    return closing.signal
  }
  Object.assign(instance, { [SHUTDOWN]: signalFor })

  // The hook waits for the streams to end, so that their connections are idle when the server closes idle ones.
  instance.addHook('preClose', async () => {
    closing.abort()
    if (open.size === 0) return
    await new Promise<void>((resolve) => {
      const timer = setTimeout(resolve, GRACE_MS)
      onLastClosed = () => resolve(clearTimeout(timer))
    })
    for (const raw of open) cutResponse(raw)
  })
}
