const MOST_NAMES = 2000

/** Remembers what each name comes to. Names may come from a request's data, so it forgets them all when it is full. */
export function remember<Result>(work: (name: string) => Result): (name: string) => Result {
  const results = new Map<string, Result>()
  return (name) => {
    let result = results.get(name)
    if (result === undefined) {
      if (results.size === MOST_NAMES) results.clear()
      results.set(name, (result = work(name)))
    }
    return result
  }
}
