// Picks out what is worth reading in an element of the compiler's syntax tree.

const FIELDS = [
  ...['for', 'alias', 'iterator1', 'iterator2', 'key', 'if', 'elseif', 'else', 'ref', 'component'],
  ...['slotName', 'slotTarget', 'slotScope', 'staticClass', 'classBinding', 'staticStyle', 'styleBinding'],
  ...['attrs', 'props', 'directives', 'events', 'ns', 'once', 'static', 'staticRoot'],
]

/** Attributes and directives are lists of `{ name, value }`, and events are handlers by name. */
function describe(value) {
  if (Array.isArray(value)) return value.map((item) => [item.name, item.value].filter(Boolean).join('=')).join(', ')
  return typeof value === 'object' ? Object.keys(value).join(', ') : value
}

export const fieldsOf = (element) =>
  FIELDS.filter((name) => element[name]).map((name) => [name, describe(element[name])])

/** The compiler files `v-else` branches under their `v-if`. They read better beside it. */
export const withBranches = (node) => node.ifConditions?.map(({ block }) => block) ?? [node]

export const childrenOf = ({ children, scopedSlots = {} }) =>
  [...children, ...Object.values(scopedSlots)].flatMap(withBranches)
