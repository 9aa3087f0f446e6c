// Small type operators that the other declarations share.

export type Dictionary<Value = any> = Record<string, Value>
export type OneOrMany<Item> = Item | Item[]
export type IfAny<Subject, Then, Else> = 0 extends Subject & 1 ? Then : Else

/** `A | B` becomes `A & B`. */
export type AllOf<Union> = (Union extends unknown ? (member: Union) => void : never) extends (all: infer All) => void
  ? All
  : never

/** Any string. As a constraint, it keeps the literal types of an array's items, which plain `string` widens. */
export type LiteralName = '' | (string & {})

/** `T` as it is, in a place from which TypeScript should not infer it. */
export type Uninferred<T> = [T][T extends unknown ? 0 : never]
