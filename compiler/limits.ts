// Far above real use, and low enough that neither the compiler nor the engine that parses its output runs out of stack.

/** Characters in one template or `.vue` file. */
export const MAX_SOURCE_LENGTH = 10_000_000

/** Elements inside one another. */
export const MAX_DEPTH = 256
