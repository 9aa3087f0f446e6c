// Keeps the board's columns in local storage.

const KEY = 'oriel-board'

const isText = (value) => typeof value === 'string'
const isListOf = (value, isItem) => Array.isArray(value) && value.every(isItem)
const isCard = (card) =>
  [card?.id, card?.title, card?.notes, card?.owner].every(isText) && isListOf(card.labels, isText)
const isColumn = (column) => isText(column?.title) && isListOf(column.cards, isCard)

function parse(saved) {
  try {
    const columns = JSON.parse(saved)
    return isListOf(columns, isColumn) && columns.length > 0 ? columns : undefined
  } catch {
    return undefined
  }
}

/** Returns the saved `columns`, a `problem` to tell the user about, or neither on a first visit. */
export function load() {
  try {
    const saved = localStorage.getItem(KEY)
    const columns = parse(saved)
    if (columns || saved === null) return { columns }
    localStorage.setItem(`${KEY}-unreadable`, saved)
    return { problem: `The saved board could not be read. A copy is in local storage, as “${KEY}-unreadable”.` }
  } catch {
    return { problem: 'This browser keeps no local storage, so changes last only until you leave.' }
  }
}

/** Returns a problem to tell the user about, if there is one. */
export function save(columns) {
  try {
    localStorage.setItem(KEY, JSON.stringify(columns))
  } catch {
    return 'The browser refused to save this change, so it lasts only until you leave.'
  }
}

export function onSavedInAnotherTab(listener) {
  addEventListener('storage', ({ key, newValue }) => {
    const columns = key === KEY && parse(newValue)
    if (columns) listener(columns)
  })
}
