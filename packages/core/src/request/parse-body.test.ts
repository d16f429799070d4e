import { expect, it } from 'vitest'
import { parseBody } from './parse-body'

const FORM = 'application/x-www-form-urlencoded'
const json = '{"name":"Zoë"}'
const utf16 = Buffer.from(`\ufeff${json}`, 'utf16le')
const parse = (body, type) => parseBody(Buffer.from(body), (name) => (name === 'content-type' ? type : undefined))

it.each([
  ['UTF-16LE with a mark', utf16, 'application/json'],
  ['UTF-16BE with a mark', Buffer.from(utf16).swap16(), 'application/json; charset=utf-8'],
  ['a declared legacy charset', Buffer.from(json, 'latin1'), 'application/json; charset="ISO-8859-1"'],
  ['a form with a mark', '\ufeffname=Zo%C3%AB', FORM],
])('reads %s', async (_, body, type) => {
  expect((await parse(body, type)).value).toEqual({ name: 'Zoë' })
})

it.each([
  ['an undeclared legacy charset', Buffer.from(json, 'latin1'), 'application/json', 'MalformedBody'],
  ['form escapes that are not UTF-8', 'name=Zo%EB', FORM, 'MalformedBody'],
  ['broken multipart', 'x', 'multipart/form-data', 'MalformedBody'],
  ['an unknown charset', json, 'application/json; charset=nope', 'UnsupportedMediaType'],
])('does not guess at %s', async (_, body, type, tag) => {
  expect((await parse(body, type)).error.tag).toBe(tag)
})

it('keeps odd form keys as data', async () => {
  const { value } = await parse('__proto__=a&constructor=100%&constructor=c', FORM)
  expect(Object.entries(value)).toEqual([
    ['__proto__', 'a'],
    ['constructor', ['100%', 'c']],
  ])
})

it.each([
  ['IDENTITY', undefined],
  ['identity, Identity', undefined],
  ['identity, gzip', 'UnsupportedMediaType'],
  ['x-identity', 'UnsupportedMediaType'],
])('reads the list of codings %s', async (coding, tag) => {
  const headers = { 'content-type': 'application/json', 'content-encoding': coding }
  expect((await parseBody(Buffer.from(json), (name) => headers[name])).error?.tag).toBe(tag)
})

it('does not decode text a second time', async () => {
  const header = (name) => (name === 'content-type' ? 'application/json; charset=latin1' : undefined)
  expect((await parseBody(`\ufeff${json}`, header)).value).toEqual({ name: 'Zoë' })
})

it.each([
  ['name=Zo%EB', FORM, 'utf-8'],
  [utf16.subarray(0, -1), 'application/json', 'utf-16le'],
])('names the charset in which bytes are not valid', async (body, type, charset) => {
  expect((await parse(body, type)).error.details).toEqual([
    { in: 'body', path: [], message: `Bytes are not valid ${charset}` },
  ])
})
