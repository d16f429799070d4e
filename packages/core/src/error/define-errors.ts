import { refuse } from '../util/options'
import { isObject } from '../util/values'
import type { CheckedSpecs, ErrorSet, ErrorSpec } from './error-spec'
import { internal } from './internal-error'
import { isRespError, type RespError } from './resp-error'
import { defineVariant, INFO } from './variant'

/**
 * Makes a set of errors from their specs. A wrong status or member is refused here, by name.
 *
 * An argument that is an `Error` becomes the `cause`, which is logged and never sent. Errors below 500 have no stack.
 *
 * @example
 * const UserError = defineErrors({
 *   NotFound: { httpCode: 404, logMessage: (id: string) => `no row for ${id}`, respMessage: 'User not found' },
 * })
 * return err(UserError.NotFound(id))
 */
export function defineErrors<const Specs extends Record<string, ErrorSpec>>(
  specs: Specs & NoInfer<CheckedSpecs<Specs>>,
): ErrorSet<Specs> {
  if (!isObject(specs)) refuse('defineErrors: specs', 'an object', specs)
  const variants = Object.entries<ErrorSpec>(specs).map(([tag, spec]) => {
    if (tag === 'from') refuse("defineErrors: a variant's name", 'other than "from"', tag)
    return [tag, defineVariant(tag, spec), spec.from] as const
  })

  function from(thrown: unknown): RespError {
    // By its tag and status, so that it also works on an error from a second copy of the set.
    if (
      isRespError(thrown) &&
      variants.some(([tag, make]) => tag === thrown.tag && make[INFO].httpCode === thrown.httpCode)
    ) {
      return thrown
    }
    const make = variants.find(([, , source]) => source && thrown instanceof source)?.[1]
    return make ? Object.assign(make(thrown), { cause: thrown }) : internal(thrown)
  }

  const set: object = Object.fromEntries(variants)
  // Not enumerable, so that Object.values of a set is its variants.
  return Object.defineProperty(set, 'from', { value: from }) as unknown as ErrorSet<Specs>
}
