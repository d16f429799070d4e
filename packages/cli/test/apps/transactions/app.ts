import './correct'
import './mistakes'
import { handle } from '@resp-result/hono'
import { Hono } from 'hono'
import { work } from './fixtures'

export const app = new Hono().get('/', handle(work))
