/** What a request fails with. A callback would take `undefined`, `null` or `0` for success. */
export const toFailure = (reason: unknown): Error =>
  (reason as Error) ||
  new Error(`Rendering failed: something threw, or rejected with, ${reason === '' ? '""' : reason}.`)
