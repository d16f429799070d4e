import { describe, expect, it } from 'vitest'
import { err, errAsync, HttpError, ok, okAsync, respTry, rollbackOnErr, safeTry } from '../index'

// What databases do with these is in the conformance suite. Here are the drivers and mistakes that none of them shows.

const gone = err(HttpError.Gone())
const broken = new Error('broken')
const later = (value) => new Promise((resolve) => setTimeout(resolve, 5, value))

/** Calls `attempts` in turn until one returns, as a driver that retries does. */
async function retry(...attempts) {
  const [first, ...rest] = attempts
  try {
    return await first()
  } catch (thrown) {
    if (rest.length === 0) throw thrown
    return retry(...rest)
  }
}

it.each([
  ['a Result', (result) => result],
  ['a promise', async (result) => result],
  ['a ResultAsync', (result) => okAsync().andThen(() => result)],
])('gives back the very Ok or Err of %s', async (_, wrap) => {
  for (const result of [ok(1), gone, err(undefined)]) {
    expect(await rollbackOnErr((commitIfOk) => commitIfOk(wrap(result)))).toBe(result)
  }
})

it('judges a plain Result at once, and gives a real promise for a ResultAsync', async () => {
  const fine = ok(1)
  const result = await rollbackOnErr((commitIfOk) => {
    expect(() => commitIfOk(gone)).toThrow('commitIfOk was given an Err, and throws to roll back')
    expect(commitIfOk(fine)).toBe(fine)
    const judged = commitIfOk(okAsync(2))
    expect(judged).toBeInstanceOf(Promise)
    return judged
  })
  expect(result).toEqual(ok(2))
})

it('gives the Ok that the callback made of it, or the one that a driver kept to itself', async () => {
  expect(await rollbackOnErr((commitIfOk) => commitIfOk(ok(1)).map(String))).toEqual(ok('1'))
  expect(await rollbackOnErr(async (commitIfOk) => void (await commitIfOk(okAsync(1))))).toEqual(ok(1))
  expect(await rollbackOnErr(() => ok('nothing to do'))).toEqual(ok('nothing to do'))
})

it('works with yield* and respTry', async () => {
  const run = (work) => rollbackOnErr((commitIfOk) => commitIfOk(work()))
  const sum = (second) =>
    safeTry(async function* () {
      return ok((yield* run(() => ok(1))) + (yield* respTry(() => run(second))))
    })
  expect(await sum(() => ok(2))).toEqual(ok(3))
  expect(await sum(() => gone)).toEqual(gone)
  expect((await sum(() => Promise.reject(broken))).error).toMatchObject({ tag: 'Internal', cause: broken })
})

describe('a driver that wraps what was thrown', () => {
  const through = (wrap) =>
    rollbackOnErr((commitIfOk) => commitIfOk(Promise.resolve(gone)).catch((thrown) => Promise.reject(wrap(thrown))))

  it.each([
    ['as its cause', (cause) => new Error('failed', { cause })],
    ['twice', (cause) => new Error('outer', { cause: new Error('inner', { cause }) })],
    ['under names of its own', (original) => Object.assign(new Error('failed'), { original, parent: original })],
    ['in a plain object', (error) => ({ code: 'ABORTED', error })],
    ['in a list', (thrown) => new AggregateError([thrown, thrown])],
    ['in its message', (thrown) => new Error(`Transaction failed: ${thrown.message}`)],
  ])('%s still gives the Err', async (_, wrap) => {
    expect(await through(wrap)).toBe(gone)
  })

  const circular = new Error('circular')
  circular.cause = circular

  it.each([
    ['in its place', () => broken],
    ['beside it', (thrown) => new AggregateError([thrown, broken])],
    ['that suppresses it', (suppressed) => Object.assign(new Error('both'), { error: broken, suppressed })],
    ['that holds itself', () => circular],
    ['that is no error', () => 'text'],
  ])('with another failure %s is thrown on', async (_, wrap) => {
    let wrapped = null
    const thrown = await through((cause) => (wrapped = wrap(cause))).then(undefined, (reason) => reason)
    expect(thrown).toBe(wrapped)
  })
})

describe('a driver that retries', () => {
  const attempts = (...works) => rollbackOnErr((commitIfOk) => retry(...works.map((work) => () => commitIfOk(work()))))
  const locked = err(HttpError.Locked())
  const [fails, rejects, succeeds] = [() => gone, () => Promise.reject(broken), () => okAsync(1)]

  it('gives the outcome of the last attempt', async () => {
    expect(await attempts(fails, rejects, succeeds)).toEqual(ok(1))
    expect(await attempts(fails, () => locked)).toBe(locked)
    expect(await attempts(succeeds, fails)).toEqual(ok(1))
    await expect(attempts(fails, rejects)).rejects.toBe(broken)
  })

  it('throws a failure that comes before commitIfOk, though an earlier attempt gave an Err', async () => {
    await expect(rollbackOnErr((commitIfOk) => retry(() => commitIfOk(gone), rejects))).rejects.toBe(broken)
  })
})

describe('a failure that nothing awaits is not hidden by a later Ok', () => {
  it.each([
    ['at once', () => okAsync(1)],
    ['later', () => later(ok(1))],
  ])('that comes %s', async (_, work) => {
    let hasCommitted = false
    const after = (failing) =>
      rollbackOnErr(async (commitIfOk) => {
        commitIfOk(failing)
        const result = await commitIfOk(work())
        hasCommitted = true
        return result
      })
    expect(await after(Promise.resolve(gone))).toBe(gone)
    await expect(after(Promise.reject(broken))).rejects.toBe(broken)
    expect(hasCommitted).toBe(false)
  })
})

it('lets the Err of an outer commitIfOk pass an inner rollbackOnErr', async () => {
  const result = await rollbackOnErr((outer) => outer(rollbackOnErr(() => outer(gone)).orElse(() => ok('recovered'))))
  expect(result).toBe(gone)
})

describe('a mistake is thrown, and never an Ok or an Err', () => {
  it.each([undefined, 1, { isOk: true }, () => ok()])('commitIfOk is given %s', async (value) => {
    for (const given of [value, Promise.resolve(value)]) {
      await expect(rollbackOnErr((commitIfOk) => commitIfOk(given))).rejects.toThrow('commitIfOk takes a Result')
    }
  })

  it.each([
    ['commitIfOk was not called', () => 1],
    ['an Err did not go through commitIfOk', () => gone],
    ['an Err did not go through commitIfOk', (commitIfOk) => commitIfOk(ok()).andThen(() => gone)],
    ['was caught or not awaited', (commitIfOk) => commitIfOk(errAsync(1)).catch(() => {})],
    ['was caught or not awaited', (commitIfOk) => commitIfOk(errAsync(1)).catch(() => ok())],
    ['was caught or not awaited', (commitIfOk) => commitIfOk(Promise.reject(broken)).catch(() => ok())],
    ['was caught or not awaited', (commitIfOk) => respTry(() => commitIfOk(gone))],
    ['was caught or not awaited', (commitIfOk) => commitIfOk(errAsync(1)) && later(ok())],
    ['ended before commitIfOk had its Result', (commitIfOk) => commitIfOk(later(gone)) && ok()],
  ])('%s (%#)', async (message, run) => {
    await expect(rollbackOnErr(run)).rejects.toThrow(message)
    // Time for a rejection that nothing handles, which would fail the run.
    await later()
  })

  it('keeps the error that was lost, for the log', async () => {
    await expect(rollbackOnErr(() => gone)).rejects.toHaveProperty('cause', gone.error)
  })

  it('does not let a transaction commit that was not returned', async () => {
    let floating = null
    const result = rollbackOnErr((commitIfOk) => {
      floating = later().then(() => commitIfOk(ok()))
    })
    await expect(result).rejects.toThrow('commitIfOk was not called')
    await expect(floating).rejects.toThrow('after rollbackOnErr had ended')
  })

  it('refuses a transaction that has begun', () => {
    expect(() => rollbackOnErr(Promise.resolve())).toThrow('a function that starts the transaction, got a promise')
  })
})
