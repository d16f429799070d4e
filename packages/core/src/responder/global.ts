import { err, ok, type Result } from 'neverthrow'
import { DEFAULT_EXTRA_HEADER, type RespConfig } from '../config/config'
import { envelopeWriters } from '../shape/envelope'
import type { Exact, Later } from '../type-tools/inference'
import { A_BOOLEAN, checkOptions } from '../util/options'
import { createResponder, type Responder, responderFor } from './responder'

/**
 * Augment this to have types follow the global configuration.
 *
 * @example
 * const responder = setConfig({ shape: jsend() })
 * declare module '@resp-result/core' {
 *   interface Register { responder: typeof responder }
 * }
 */
// biome-ignore lint/suspicious/noEmptyInterface: applications add to it
export interface Register {}

/** The type of the global responder: the registered one, or else the default. */
export type GlobalResponder = Register extends { responder: infer R extends Responder }
  ? R
  : Responder<Record<never, never>>

/** Why the global configuration could not be set. */
export interface SetConfigError extends Error {
  readonly reason: 'already-set' | 'already-used'
}

/** The last argument of `setConfig` and `trySetConfig`. */
export interface SetConfigOptions {
  /**
   * Takes the place of any earlier configuration. For dev servers and tests that load a module again. It warns if it
   * takes the place of the default after a response went out.
   */
  readonly replace?: boolean | undefined
}

interface State {
  responder?: Responder | undefined
  explicit?: boolean
}

const KEY = /* @__PURE__ */ Symbol.for('resp-result.global')

const SET_LATE =
  'setConfig: a response already went out under the default configuration. Import the module that calls setConfig in every route'

let found: State | undefined

// Kept on globalThis, so that every copy of this package in a process shares it. Looking there is slow.
function state(): State {
  found ??= (globalThis as { [KEY]?: State })[KEY] ??= {}
  return found
}

/** The global responder, for sending a response. From the first call on only `{ replace: true }` changes it. */
export function globalResponder(): Responder {
  const shared = state()
  // A server only writes, so a bundle that sets no configuration can drop the envelope's reader and schema.
  shared.responder ??= responderFor({ shape: envelopeWriters(), extraHeader: DEFAULT_EXTRA_HEADER })
  return shared.responder
}

/** Like {@link setConfig}, but being too late is an Err. A bad option still throws. */
export function trySetConfig<const Config extends RespConfig>(
  config: Exact<Config, RespConfig>,
  options: SetConfigOptions = {},
): Result<Responder<Later<Config>>, SetConfigError> {
  checkOptions('setConfig', options, { replace: A_BOOLEAN })
  const responder = createResponder<Config>(config)
  const shared = state()
  if (shared.responder && !options.replace) {
    const [reason, message] = shared.explicit
      ? (['already-set', 'The configuration was already set. Use createResponder for a second one'] as const)
      : (['already-used', 'A response already went out under the default configuration. Set it at start-up'] as const)
    const advice = 'or pass { replace: true } if a dev server or a test loads this module again'
    return err(Object.assign(new Error(`${message}, ${advice}`), { reason }))
  }
  // `replace` is for a module that loads again. Here the first load was late, and routes change their shape.
  if (shared.responder && !shared.explicit) console.warn(SET_LATE)
  shared.responder = responder
  shared.explicit = true
  return ok(responder)
}

/**
 * Sets the global responder, once, at start-up. Routes that were defined earlier use it too.
 * Throws if it was already set, or if a response already went out under the default, unless `replace` is set.
 */
export function setConfig<const Config extends RespConfig>(
  config: Exact<Config, RespConfig>,
  options?: SetConfigOptions,
): Responder<Later<Config>> {
  const result = trySetConfig<Config>(config, options)
  if (result.isErr()) throw result.error
  return result.value
}

/** Forgets the global configuration, so that the next test can set its own. */
export function resetConfig(): void {
  Object.assign(state(), { responder: undefined, explicit: false })
}
