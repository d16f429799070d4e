import { err, ok, type Result } from 'neverthrow'
import { render } from '../render/render'
import { envelopeLayouts } from '../shape/envelope-layouts'
import { writersOf } from '../shape/layout-writer'
import type { Exact, Later } from '../util/inference'
import { A_BOOLEAN, checkOptions, type Rule } from '../util/options'
import { isError, isFunction, isObject } from '../util/values'
import { DEFAULT_EXTRA_HEADER, type RespConfig } from './config'
import { createResponder, type Responder } from './responder'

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

/** The last argument of every function that renders. */
export interface ResponderOptions<R extends Responder | undefined = Responder> {
  /** Default: the global responder. */
  readonly responder?: R | undefined
}

/** Why the global configuration could not be set. */
export interface SetConfigError extends Error {
  readonly reason: 'already-set' | 'already-used'
}

/** The last argument of `setConfig` and `trySetConfig`. */
export interface SetConfigOptions {
  /** Takes the place of any earlier configuration. For dev servers and tests that load a module again. */
  readonly replace?: boolean | undefined
}

/** The part of a responder that adapters use. */
export type Renderer = Pick<Responder, 'config' | 'render'>

function defaultRenderer(): Renderer {
  const config = { shape: writersOf(envelopeLayouts()), extraHeader: DEFAULT_EXTRA_HEADER }
  return { config, render: (result, context) => render(config, result, context) }
}

interface State {
  responder?: Renderer | undefined
  explicit?: boolean
}

const KEY = /* @__PURE__ */ Symbol.for('resp-result.global')

// Kept on globalThis, so that every copy of this package in a process shares it.
function state(): State {
  const holder = globalThis as { [KEY]?: State }
  holder[KEY] ??= {}
  return holder[KEY]
}

/** The global responder, for sending a response. From the first call on only `{ replace: true }` changes it. */
export function globalResponder(): Renderer {
  const shared = state()
  shared.responder ??= defaultRenderer()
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

export const A_RESPONDER: Rule = [
  'made by createResponder',
  (value) => isObject(value) && isFunction(value.render),
  true,
]

/** The error for a function that makes a handler, and was registered in place of one. */
export const notCalled = (name: string, cause?: unknown): TypeError =>
  new TypeError(`${name} makes a handler, so call it: ${name}()`, isError(cause) ? { cause } : {})

/** Checks the options of the function `where`, which may have `more` than a responder, and gives that responder. */
export function responderOption(
  where: string,
  options: ResponderOptions | undefined,
  more?: Readonly<Record<string, Rule>>,
): Responder | undefined {
  // What a framework passes to a handler: an error, a request or a context.
  if (isError(options) || (isObject(options) && ('req' in options || 'headers' in options)))
    throw notCalled(where, options)
  if (options !== undefined) checkOptions(where, options, { responder: A_RESPONDER, ...more })
  return options?.responder
}
