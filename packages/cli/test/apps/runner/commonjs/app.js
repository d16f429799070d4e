const { spawn } = require('node:child_process')
const { writeFileSync } = require('node:fs')
const { handle } = require('@resp-result/express')
const { Hono } = require('hono4')
const express = require('express')
const { list } = require('./users')

const worker = spawn(process.execPath, ['-e', 'setInterval(() => {}, 1000)'], { stdio: 'inherit' })
writeFileSync(process.env.PID_FILE, `${worker.pid}`)
new Hono().get('/not-exported', (c) => c.text(''))

module.exports = express().get('/users', handle(list))
