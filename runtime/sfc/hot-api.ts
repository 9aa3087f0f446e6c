/** The part of the bundler's `module.hot` that is used here. */
export interface Hot {
  accept(onError?: (error: unknown, failed?: { module?: { hot: Hot } }) => void): void
  dispose(handler: () => void): void
  addStatusHandler(handler: (status: string) => void): void
}
