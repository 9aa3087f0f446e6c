<template>
  <div>
    <div class="columns">
      <BoardColumn
        v-for="(column, index) in columns"
        :key="index"
        ref="columns"
        :column="column"
        @add="$emit('add', index, $event)"
        @edit="$emit('edit', $event)"
        @delete="remove"
        @step="step"
        @move="move"
        @drop="(id, before) => moveCard(id, index, before)"
      />
    </div>
    <p class="visually-hidden" aria-live="polite">{{ announcement }}</p>
  </div>
</template>

<script>
import BoardColumn from './BoardColumn.vue'
import { deleteCard, moveCard } from './store.js'

// The visible cards as a grid: what the arrow keys mean, and where the focus goes.
export default {
  components: { BoardColumn },
  props: { columns: { type: Array, required: true } },
  data: () => ({ announcement: '' }),
  methods: {
    moveCard,
    placeOf({ id }) {
      const rows = this.columns.map(({ cards }) => cards.findIndex((card) => card.id === id))
      const column = rows.findIndex((row) => row >= 0)
      return { column, row: rows[column] }
    },
    step(card, { across, down }) {
      const { column, row } = this.placeOf(card)
      let next = column + across
      while (this.columns[next]?.cards.length === 0) next += across
      this.$refs.columns[next]?.focusRow(Math.max(0, row + down))
    },
    async move(card, { across, down }) {
      const { column, row } = this.placeOf(card)
      const target = this.columns[column + across]
      if (!target || row + down < 0) return
      // To pass the card below, a card goes before the one after that.
      const before = target.cards[down > 0 ? row + 2 : row + down]
      moveCard(card.id, column + across, before?.id)
      await this.focus(card)
      this.announcement = `Moved to ${target.title}, position ${this.placeOf(card).row + 1}`
    },
    async remove(card) {
      const { column, row } = this.placeOf(card)
      deleteCard(card.id)
      await this.$nextTick()
      this.$refs.columns[column]?.focusRow(row)
    },
    async focus(card) {
      await this.$nextTick()
      const { column, row } = this.placeOf(card)
      this.$refs.columns[column]?.focusRow(row)
    },
    compose() {
      const focused = this.$refs.columns.find((column) => column.$el.contains(document.activeElement))
      const column = focused ?? this.$refs.columns[0]
      column.compose()
    },
  },
}
</script>

<style scoped>
.columns {
  display: grid;
  grid-template-columns: repeat(4, minmax(0, 1fr));
  gap: 16px;
  align-items: start;
}

@media (max-width: 1000px) {
  .columns {
    grid-template-columns: repeat(2, minmax(0, 1fr));
  }
}

@media (max-width: 560px) {
  .columns {
    grid-template-columns: minmax(0, 1fr);
  }
}
</style>
