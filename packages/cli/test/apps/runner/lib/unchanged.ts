import assert from 'node:assert/strict'

// The app fails to start if marking has changed any of this.

const same = <T>(value: T): T => value
const first = (_: unknown, __: string, descriptor: PropertyDescriptor) => descriptor
const named = (value: unknown) => same(value)
const table = {
  arrow: (value: unknown) => same(value),
  cast: (() => {}) as () => void,
  named,
  [`com${same('puted')}`]: (value: unknown) => same(value),
  method(value: unknown) {
    return same(value) && this
  },
}
class Decorated {
  field = (value: unknown) => same(value)
  @first
  method(value: unknown) {
    return same(value) && this
  }
}
const names = ['arrow', 'cast', 'named', 'computed', 'method']
assert.deepEqual(
  Object.values(table).map(({ name }) => name),
  names,
)
assert.equal(table.method(1), table)
const instance = new Decorated()
assert.equal(instance.method.bind(instance)(1), instance)
assert.equal(instance.field.name, 'field')
assert.equal(same(() => {}).name, '')
let [a, b] = [1, 2]
;[a, b] = [b, a]
;({ a, b } = { a: b, b: a })
assert.deepEqual([a, b], [1, 2])
assert.match(String(new Error().stack), /unchanged\.ts:38:/)
