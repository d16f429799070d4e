/** Gives `wrapper` what frameworks and their tools read of `fn`: its name, its length, its members and whether it is async. */
export function standIn<Wrapper extends object>(wrapper: Wrapper, fn: object): Wrapper {
  const { name, length } = fn as () => void
  Object.defineProperties(wrapper, { name: { value: name }, length: { value: length } })
  return Object.setPrototypeOf(Object.assign(wrapper, fn), Object.getPrototypeOf(fn))
}
