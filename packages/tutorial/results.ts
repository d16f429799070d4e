import { err, ok } from '@resp-result/core'

const half = (n: number) => (n % 2 === 0 ? ok(n / 2) : err(`${n} is odd`))

for (const result of [half(8), half(7)]) {
  console.log(result.isOk() ? result.value : result.error)
}
