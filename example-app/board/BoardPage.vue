<template>
  <div class="board">
    <header>
      <div>
        <h1>Museum website</h1>
        <p class="lead">
          <progress :value="done" :max="total || 1" aria-hidden="true" />
          {{ done }} of {{ total }} cards done
        </p>
      </div>
      <BoardFilter ref="filter" v-model="filter" :matches="matches" />
    </header>

    <BoardColumns ref="columns" :columns="columns" @add="add" @edit="edit" />
    <KeyboardHelp />

    <CardEditor v-if="editing" :card="editing" :columns="columns" @close="finishEditing" />
    <BoardNotice :notice="notice" @undo="undo" @dismiss="dismissNotice" />
  </div>
</template>

<script>
import BoardColumns from './BoardColumns.vue'
import BoardFilter from './BoardFilter.vue'
import BoardNotice from './BoardNotice.vue'
import CardEditor from './CardEditor.vue'
import KeyboardHelp from './KeyboardHelp.vue'
import { createFilter, passes } from './filter.js'
import { addCard, board, dismissNotice, locate, updateCard } from './store.js'

const countCards = (columns) => columns.reduce((count, { cards }) => count + cards.length, 0)

export default {
  components: { BoardColumns, BoardFilter, BoardNotice, CardEditor, KeyboardHelp },
  data: () => ({ filter: createFilter(), editing: null }),
  computed: {
    notice: () => board.notice,
    total: () => countCards(board.columns),
    done: () => board.columns.at(-1).cards.length,
    columns() {
      return board.columns.map(({ title, cards }) => ({
        title,
        total: cards.length,
        cards: cards.filter((card) => passes(this.filter, card)),
      }))
    },
    matches() {
      return countCards(this.columns)
    },
  },
  mounted() {
    addEventListener('keydown', this.onShortcut)
  },
  beforeDestroy() {
    removeEventListener('keydown', this.onShortcut)
  },
  methods: {
    dismissNotice,
    add(column, title) {
      this.reveal(addCard(column, title, { labels: [...this.filter.labels] }))
    },
    edit(card) {
      this.editing = { ...card, column: locate(card.id).column }
    },
    finishEditing(outcome, draft) {
      this.editing = null
      if (outcome === 'delete') return this.$refs.columns.remove(draft)
      if (outcome === 'save') this.reveal(updateCard(draft))
      this.$refs.columns.focus(draft)
    },
    undo() {
      const card = this.notice?.undo?.()
      if (!card) return
      this.reveal(card)
      this.$refs.columns.focus(card)
    },
    /** A card that has just been written should not vanish behind the filter. */
    reveal(card) {
      if (!passes(this.filter, card)) this.filter = createFilter()
    },
    onShortcut(event) {
      if (this.editing || event.target.matches('input') || event.altKey) return
      const shortcuts =
        event.ctrlKey || event.metaKey
          ? { z: this.undo }
          : { '/': this.$refs.filter.focus, n: this.$refs.columns.compose }
      if (!shortcuts[event.key]) return
      event.preventDefault()
      shortcuts[event.key]()
    },
  },
}
</script>

<style scoped>
.board {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 24px;
}

header {
  display: flex;
  flex-wrap: wrap;
  gap: 16px 32px;
  align-items: end;
  justify-content: space-between;
}

progress {
  width: 96px;
  margin-right: 6px;
  accent-color: var(--accent);
}
</style>
