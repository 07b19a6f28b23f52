const MAX_KEY_TOTAL: number = 1e5

/** Returns the value stored under `key`, after creating it if need be. */
export type Cache<Value> = (key: string, create: (key: string) => Value) => Value

/** A cache bounded in its entries and in the total length of their keys. It starts over when full. */
export function createCache<Value>(maxEntries: number): Cache<Value> {
  const values = new Map<string, Value>()
  let keyTotal = 0
  return (key, create) => {
    let value = values.get(key)
    if (value === undefined) {
      keyTotal += key.length
      if (keyTotal > MAX_KEY_TOTAL || values.size >= maxEntries) {
        values.clear()
        keyTotal = key.length
      }
      values.set(key, (value = create(key)))
    }
    return value
  }
}
