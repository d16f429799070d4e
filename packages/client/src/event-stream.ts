/** The name, data and last id of each event in a stream of server-sent events. Throws if the stream ends inside one. */
export async function* parseEvents(
  body: ReadableStream<Uint8Array>,
): AsyncGenerator<[name: string, data: string, id?: string]> {
  const reader = body.getReader()
  const decoder = new TextDecoder()
  let partial = ''
  let afterCr = false
  let name = ''
  let data: string[] = []
  let id: string | undefined
  try {
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      const text = decoder.decode(chunk.value, { stream: true })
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
    if (partial || data.length) throw new Error('The stream ended inside an event')
  } finally {
    reader.cancel().catch(() => {})
  }
}
