import { describe, expect, it } from 'vitest'
import { createResponder, ExtraFlag, envelope, err, ok, withFlags } from '../index'
import { vectors } from './crate-vectors.json'

function responderFor({ extraError, isDefault, statusSign, extraMessageName, extraHeader, ...names }) {
  return createResponder({
    shape: envelope({
      ...names,
      statusSign: statusSign ?? false,
      extraMessageName: (extraError && extraMessageName) ?? false,
    }),
    extraHeader: (extraError && extraHeader) ?? false,
    onError() {},
  })
}

function answer({ config, result, flags }) {
  const responder = responderFor(config)
  const made = flags.map(({ type, status, name, value }) => ExtraFlag[type](status ?? name, value))
  const plain = 'ok' in result ? ok(result.ok) : err(result.err)
  return responder.render(made.length ? withFlags(plain, made) : plain)
}

// The order of different names is free, and that of one name's values is not.
const byName = (headers) => headers.toSorted(([a], [b]) => a.localeCompare(b))

describe('the answers of axum-resp-result 0.7.1', () => {
  it.each(vectors)('$name', (vector) => {
    const expected = vector.port ?? vector.crate
    if (expected.panic || expected.refused) {
      expect(() => answer(vector)).toThrow(/ must be /)
      return
    }
    const { status, headers, body } = answer(vector)
    expect({ status, headers: byName(headers), body: body ?? '' }).toEqual({
      ...expected,
      headers: byName(expected.headers),
    })
  })
})
