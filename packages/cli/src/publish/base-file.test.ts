import { join } from 'node:path'
import { expect, it } from 'vitest'
import { scratch } from '../../test/apps/publish/published'
import { readBaseFile } from './base-file'

const TEXT = 'info:\r\n  title: Maß\r\n'
const read = (bytes: Buffer) => readBaseFile(join(scratch({ 'base.yaml': bytes }), 'base.yaml'))

it.each(['', '\uFEFF'])('reads UTF-8 and UTF-16, with or without a byte order mark', async (mark) => {
  const wide = () => Buffer.from(mark + TEXT, 'utf16le')
  for (const bytes of [Buffer.from(mark + TEXT), wide(), wide().swap16()])
    expect(await read(bytes)).toEqual({ info: { title: 'Maß' } })
})

it('names the line of a fault in any encoding, and refuses a code page', async () => {
  await expect(read(Buffer.from(`\uFEFF${TEXT}\tversion: x`, 'utf16le'))).rejects.toThrow('base.yaml:3: ')
  await expect(read(Buffer.from(TEXT, 'latin1'))).rejects.toThrow('base.yaml:2: The base is not in UTF-8')
})
