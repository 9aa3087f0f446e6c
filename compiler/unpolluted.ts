/**
 * Runs synchronous work with whatever was assigned to `Object.prototype` out of sight. Babel, postcss and parse5 read
 * optional fields of their own objects, so care in our code alone would not keep a polluted prototype out of the output.
 * In a healthy process there is nothing to hide, and the prototype is not touched.
 */
export function unpolluted<Result>(work: () => Result): Result {
  const { prototype } = Object
  const added = Object.keys(prototype).map((key) => [key, Object.getOwnPropertyDescriptor(prototype, key)!] as const)
  for (const [key] of added) Reflect.deleteProperty(prototype, key)
  try {
    return work()
  } finally {
    // A descriptor is an object too, and would inherit a `get` or `set` that has just come back.
    for (const [key, descriptor] of added)
      Reflect.defineProperty(prototype, key, Object.setPrototypeOf(descriptor, null))
  }
}
