// The board's state, and every way to change it.
import Vue, { watch } from 'vue'
import { createCard, createSampleColumns } from './project.js'
import { load, onSavedInAnotherTab, save } from './storage.js'

const { columns = createSampleColumns(), problem } = load()

export const board = Vue.observable({
  columns,
  /** `{ text, undo }`, or null. `undo` returns the card that it brought back. */
  notice: problem ? { text: problem } : null,
})

function persist() {
  const text = save(board.columns)
  if (text) board.notice = { text }
}

watch(() => board.columns, persist, { deep: true })
onSavedInAnotherTab((columns) => (board.columns = columns))

/** Cards are found by id, since another tab may have replaced the objects. The column is -1 if the card is gone. */
export function locate(id) {
  const column = board.columns.findIndex(({ cards }) => cards.some((card) => card.id === id))
  const cards = board.columns[column]?.cards ?? []
  const index = cards.findIndex((card) => card.id === id)
  return { column, cards, index, card: cards[index] }
}

export function addCard(column, title, details) {
  const card = createCard(title, details)
  board.columns[column].cards.push(card)
  return card
}

/** Puts a card before the one with the id `before`, or at the end of the column. */
export function moveCard(id, column, before) {
  const { cards, index, card } = locate(id)
  if (!card || id === before) return
  cards.splice(index, 1)
  const target = board.columns[column].cards
  target.splice(before ? locate(before).index : target.length, 0, card)
}

export function updateCard({ column, ...edited }) {
  const current = locate(edited.id)
  if (!current.card) return addCard(column, edited.title, edited)
  Object.assign(current.card, edited)
  if (column !== current.column) moveCard(edited.id, column)
  return current.card
}

export function deleteCard(id) {
  const { column, cards, index, card } = locate(id)
  if (!card) return
  cards.splice(index, 1)
  function undo() {
    board.columns[column].cards.splice(index, 0, card)
    board.notice = null
    return card
  }
  board.notice = { text: `Deleted “${card.title}”.`, undo }
}

export function dismissNotice() {
  board.notice = null
}
