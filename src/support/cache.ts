const CAPACITY: number = 1e5
const ENTRY_COST: number = 20

/** Returns the value stored under `key`, after creating it if need be. */
export type Cache<Value> = (key: string, create: (key: string) => Value) => Value

/** A cache bounded by the total length of its keys. It starts over when full. */
export function createCache<Value>(): Cache<Value> {
  const values = new Map<string, Value>()
  let used = 0
  return (key, create) => {
    let value = values.get(key)
    if (value === undefined) {
      used += key.length + ENTRY_COST
      if (used > CAPACITY) {
        values.clear()
        used = key.length
      }
      values.set(key, (value = create(key)))
    }
    return value
  }
}
