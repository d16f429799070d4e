import { randomBytes } from 'node:crypto'
import { pipeline } from 'node:stream/promises'
import { setTimeout as sleep } from 'node:timers/promises'
import { gunzipSync } from 'node:zlib'
import { err, HttpError, ok } from '@resp-result/core'
import compression from 'compression'
import express from 'express'
import { expect, it } from 'vitest'
import { serveExpress } from '../harness/express'

// Longer than the time for which a failed response may stay silent.
const PAUSE_MS = 2300
const chunk = randomBytes(100_000)

async function readAfterPause(response) {
  const res = await response
  await sleep(PAUSE_MS)
  return Buffer.concat(await res.toArray())
}

it('sends all of a response that had begun before its Result, though its client or its handler pauses', async () => {
  const setUp = (app) => {
    app.get('/download', (_req, res) => {
      pipeline(Array(200).fill(chunk), res.writeHead(200))
      return ok()
    })
    app.get('/slow', (_req, res) => {
      res.write('first')
      setTimeout(() => res.end(' second'), PAUSE_MS)
      return ok()
    })
    app.get('/compressed', compression({ level: 0 }), (_req, res) => {
      res.type('txt').send(Buffer.concat(Array(200).fill(chunk)))
      return err(HttpError.Gone())
    })
  }
  const [download, slow, compressed] = await Promise.all(
    ['/download', '/slow', '/compressed'].map(async (path) =>
      readAfterPause((await serveExpress(express, setUp)).open(path, { headers: { 'accept-encoding': 'gzip' } })),
    ),
  )
  expect([download.length, String(slow), gunzipSync(compressed).length]).toEqual([2e7, 'first second', 2e7])
})
