/** The name, data and last id of an event. */
type SentEvent = [name: string, data: string, id?: string]

/** The events of a stream. Throws at once if it cannot be read here, and later if it ends inside an event. */
export function parseEvents(body: ReadableStream<Uint8Array>): AsyncGenerator<SentEvent> {
  const decoder = new TextDecoder()
  const decode = (bytes: Uint8Array): string => decoder.decode(bytes, { stream: true })
  // Some polyfills refuse that option.
  decode(new Uint8Array())
  return eventsIn(body.getReader(), decode)
}

async function* eventsIn(
  reader: ReadableStreamDefaultReader<Uint8Array>,
  decode: (bytes: Uint8Array) => string,
): AsyncGenerator<SentEvent> {
  let partial = ''
  let afterCr = false
  let name = ''
  let data: string[] = []
  let id: string | undefined
  try {
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      const text = decode(chunk.value)
      if (!text) continue
      // A CR LF that is split between two chunks is one line break.
      const lines = text.slice(afterCr && text[0] === '\n' ? 1 : 0).split(/\r\n?|\n/)
      afterCr = text.endsWith('\r')
      lines[0] = partial + lines[0]
      partial = lines.pop() as string
      for (const line of lines) {
        const [, field, value = ''] = /^([^:]*):? ?(.*)/s.exec(line) as RegExpExecArray
        if (field === 'event') name = value
        if (field === 'id') id = value
        if (field === 'data') data.push(value)
        if (line) continue
        if (data.length) yield [name || 'message', data.join('\n'), id]
        name = ''
        data = []
      }
    }
    if (/^[^:]/.test(partial) || data.join('')) throw new Error('The stream ended inside an event')
  } finally {
    reader.cancel().catch(() => {})
  }
}
