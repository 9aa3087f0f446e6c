// Far above real use, and low enough that neither the compiler nor the engine that parses its output runs out of stack.

/** Characters in one template or `.vue` file. */
export const MAX_SOURCE_LENGTH = 10_000_000

/** Elements inside one another. */
export const MAX_DEPTH = 256

/** Loops and slots inside one another. Each is a function in the generated code, which costs a parser far more stack. */
export const MAX_FUNCTION_DEPTH = 60

/** Operators, calls and brackets inside one another in one expression. */
export const MAX_EXPRESSION_DEPTH = 400

/** Filters applied to one value. */
export const MAX_FILTERS = 100

/** Errors listed for one template, and as many warnings. */
export const MAX_DIAGNOSTICS = 500
