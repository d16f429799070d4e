import { expect, it } from 'vitest'
import {
  created,
  ExtraFlag,
  ExtraFlags,
  err,
  errAsync,
  flagOk,
  notModified,
  ok,
  okAsync,
  RespResult,
  redirect,
  withFlags,
} from '../index'

const { status, insertHeader, appendHeader, emptyBody } = ExtraFlag

it('combines flags, sets and arrays without changing them, and the last status wins', () => {
  const first = ExtraFlags.of(status(201), insertHeader('A', 1))
  const all = first.add([status('Accepted'), emptyBody()], ExtraFlags.of(appendHeader('a', 'é\t')))
  expect(all).toMatchObject({
    status: 202,
    emptyBody: true,
    headers: [
      ['a', '1', false],
      ['a', '%C3%A9\t', true],
    ],
  })
  expect(first).toMatchObject({ status: 201, emptyBody: false, headers: [['a', '1', false]] })
})

it('adds a second withFlags to the first, on a ResultAsync too', async () => {
  const { value } = await withFlags(withFlags(okAsync(1), status(201)), emptyBody())
  expect(value).toMatchObject({ value: 1, flags: { status: 201, emptyBody: true } })
  expect(RespResult.flagOk(value, status(202)).value).toMatchObject({
    value: 1,
    flags: { status: 202, emptyBody: true },
  })
})

it('leaves an Err alone', async () => {
  expect(withFlags(err('e'), status(201))).toEqual(err('e'))
  expect(await withFlags(errAsync('e'), status(201))).toEqual(err('e'))
})

it('makes a Location a URL, and encodes nothing twice', () => {
  const location = (result) => result.value.flags.headers[0]?.[1]
  expect(location(redirect('/a b/%C3%A4/ö', 308))).toBe('/a%20b/%C3%A4/%C3%B6')
  expect(location(created(1, new URL('https://example.com/ä')))).toBe('https://example.com/%C3%A4')
  expect([location(created(1)), location(notModified())]).toEqual([undefined, undefined])
})

it.each([
  [() => status(199), /status: code must be .* got 199/],
  [() => status('Fine'), /got "Fine"/],
  [() => insertHeader('x:a', '1'), /header name must be .* got "x:a"/],
  [() => insertHeader('x-a', 'a\x7f'), /Header "x-a" must be/],
  [() => appendHeader('x-a', undefined), /Header "x-a" must be .* got undefined/],
  [() => flagOk(1, 201), /flags must be made by ExtraFlag/],
  [() => withFlags(ok(), [{ status: 201 }]), /flags must be made by ExtraFlag/],
  [() => redirect('/a', 200), /redirect: status must be/],
  [() => redirect('/a\r\nx: 1'), /Header "location" must be/],
  [() => redirect(), /location must be a string or a URL/],
])('throws where a bad flag is made (%#)', (make, message) => {
  expect(make).toThrow(message)
})
