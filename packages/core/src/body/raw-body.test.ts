import { expect, it } from 'vitest'
import { createResponder, ok, RawBody } from '../index'

it.each([
  [() => RawBody.text(5), 'RawBody.text: text must be a string, got 5'],
  [() => RawBody.bytes('a'), 'RawBody.bytes: bytes must be'],
  [() => RawBody.bytes(new Uint8Array(), 'a\r\nb: 1'), 'Header "content-type" must be'],
  [
    () => RawBody.stream(Promise.resolve()),
    'RawBody.stream: stream must be a web stream, Node stream or async iterable, got a promise',
  ],
  [() => RawBody.events({}), 'RawBody.events: items must be'],
])('refuses a wrong body where it is made (%#)', (make, message) => {
  expect(make).toThrow(message)
})

it('reads nothing of a stream until the response is read', async () => {
  let pulls = 0
  const source = new ReadableStream({ pull: (controller) => controller.enqueue(`${++pulls}`) }, { highWaterMark: 0 })
  const reader = createResponder().render(ok(source)).body.getReader()
  await new Promise((resolve) => setTimeout(resolve))
  expect(pulls).toBe(0)
  expect([(await reader.read()).value, pulls]).toEqual([new Uint8Array([49]), 1])
})

it('never starts an event source whose response is not read', async () => {
  let started = false
  const { body } = createResponder().render(ok(RawBody.events(() => (started = true))))
  await body.cancel()
  expect(started).toBe(false)
})
