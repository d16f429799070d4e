import { Err, err, Ok, ok, type Result, ResultAsync } from 'neverthrow'
import type { AnyResult, ErrLike, NowOrLater, OkLike, Thenable } from '../type-tools/handler-return'
import { isResult } from '../util/is-result'
import { refuse } from '../util/options'
import { describe, isFunction, isThenable, noop } from '../util/values'
import { Rollback, rollbackIn } from './rollback'

/** What is asynchronous comes back as a promise, since drivers ask for one, and a ResultAsync is none. */
type CommitIfOk = {
  <R extends AnyResult>(result: R): R
  <R extends AnyResult>(result: Thenable<R>): Promise<R>
  <R extends NowOrLater<AnyResult>>(result: R): (R & AnyResult) | Promise<Awaited<R>>
}

// Of a transaction that does not give its Result back, the types know nothing.
type OkOf<R> = R extends OkLike<infer T> ? T : R extends AnyResult ? never : unknown
type ErrOf<R> = R extends ErrLike<infer E> ? E : R extends AnyResult ? never : unknown

type Outcome = Result<unknown, unknown>

/** A Result of another library or copy is made anew, so that it has the methods that its type shows. */
function asOurs(result: Outcome): Outcome {
  if ([Ok, Err].some((kind) => result instanceof kind)) return result
  return result.isOk() ? ok(result.value) : err(result.error)
}

const misuse = (what: string, cause?: unknown): Error =>
  new TypeError(
    `rollbackOnErr: ${what}. Write rollbackOnErr((commitIfOk) => db.transaction((tx) => commitIfOk(work(tx)))), and catch errors around it`,
    cause === undefined ? {} : { cause },
  )

/** A promise that knows whether anything waits for it. `await` calls `then` on any promise but a plain one. */
class Watched extends Promise<unknown> {
  isAwaited = false

  // biome-ignore lint/suspicious/noThenProperty: it is a promise
  override then<A, B>(
    onValue?: ((value: unknown) => A | PromiseLike<A>) | null,
    onThrown?: ((thrown: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    this.isAwaited = true
    return super.then(onValue, onThrown)
  }
}

async function transact(run: (commitIfOk: (given: unknown) => unknown) => unknown): Promise<Outcome> {
  const rollbacks: Rollback[] = []
  // Only the last call counts: an earlier one was a savepoint, or an attempt that the driver has retried.
  let last: { readonly passed: Outcome } | { readonly thrown: unknown; readonly by?: Watched } | undefined
  let waiting = 0
  let hasEnded = false

  function fail(thrown: unknown, by?: Watched): never {
    last = { thrown, by }
    throw thrown
  }

  function judge(given: unknown, by?: Watched): unknown {
    // The caller has been told of a failure, so a transaction that is still open must not commit.
    if (hasEnded) throw misuse('commitIfOk got its Result after rollbackOnErr had ended')
    // A failure that nothing has awaited was no savepoint and no attempt, and has yet to roll back.
    if (last && 'thrown' in last && last.by?.isAwaited === false) throw last.thrown
    if (!isResult(given))
      fail(new TypeError(`commitIfOk takes a Result, a ResultAsync or a promise of either, got ${describe(given)}`), by)
    const result = asOurs(given)
    if (result.isErr()) {
      rollbacks.push(new Rollback(result))
      fail(rollbacks.at(-1), by)
    }
    last = { passed: result }
    return given
  }

  function commitIfOk(given: unknown): unknown {
    if (!isThenable(given)) return judge(given)
    waiting++
    const judged: Watched = new Watched((resolve, reject) => {
      Promise.resolve(given)
        .finally(() => waiting--)
        .then(
          (result) => judge(result, judged),
          (thrown) => fail(thrown, judged),
        )
        .then(resolve, reject)
    })
    // If nothing awaits it, that is reported, and must not end the process too.
    judged.catch(noop)
    judged.isAwaited = false
    return judged
  }

  let returned: unknown
  try {
    returned = await run(commitIfOk)
  } catch (thrown) {
    const rollback = rollbackIn(thrown, rollbacks)
    if (rollback) return rollback.result
    throw thrown
  } finally {
    hasEnded = true
  }

  // The driver saw no throw, so it has committed. Neither an Ok nor an Err may hide that it should not have.
  if (waiting > 0) throw misuse('the transaction ended before commitIfOk had its Result, and may have committed')
  if (last && 'thrown' in last)
    throw misuse('what commitIfOk threw was caught or not awaited, so the transaction may have committed', last.thrown)
  const result = isResult(returned) ? asOurs(returned) : last?.passed
  if (!result) throw misuse('commitIfOk was not called')
  if (result.isErr())
    throw misuse('an Err did not go through commitIfOk, so the transaction may have committed', result.error)
  return result
}

/**
 * Runs a transaction that an Err rolls back. A database library commits whenever its callback returns, even an Err.
 *
 * Let the callback return `commitIfOk(result)`, which takes a Result, a ResultAsync or a promise of either. It throws for
 * an Err, and `rollbackOnErr` gives that Err back. Given a plain Result it is synchronous, as better-sqlite3 needs.
 * What the work, the commit or the rollback throws is thrown on: put `respTry` around the whole call to map it.
 *
 * @example
 * const order = rollbackOnErr((commitIfOk) => db.transaction((tx) => commitIfOk(placeOrder(tx, input))))
 */
export function rollbackOnErr<R>(run: (commitIfOk: CommitIfOk) => R): ResultAsync<OkOf<Awaited<R>>, ErrOf<Awaited<R>>> {
  if (!isFunction(run)) refuse('rollbackOnErr: its argument', 'a function that starts the transaction', run)
  // The types follow the Result through the driver, which the code does not need to.
  return new ResultAsync(transact(run as Parameters<typeof transact>[0])) as ResultAsync<never, never>
}
