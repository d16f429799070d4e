let store: Map<string, { readonly text: string; readonly value: unknown }> | undefined

/** From now on `kept` remembers. A single run has no use for that. */
export function keepWork(): void {
  store ??= new Map()
}

/** What `make` gives, or gave before for the same text. `key` must hold all else that it depends on. */
export function kept<T>(key: readonly unknown[], text: string, make: () => T): T {
  if (!store) return make()
  const name = JSON.stringify(key)
  const known = store.get(name)
  if (known?.text === text) return known.value as T
  const value = make()
  store.set(name, { text, value })
  return value
}
