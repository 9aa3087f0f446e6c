<template>
  <section
    class="column"
    :class="{ 'drop-here': dropRow !== null }"
    :aria-label="column.title"
    @dragover="aim"
    @dragleave="dropRow = null"
    @drop.prevent="drop"
  >
    <h2>
      {{ column.title }}
      <span class="count">{{ count }}</span>
    </h2>
    <transition-group tag="ul" name="card">
      <li v-for="(card, row) in column.cards" :key="card.id" :class="{ 'drop-before': row === dropRow }">
        <BoardCard
          ref="cards"
          :card="card"
          @edit="$emit('edit', card)"
          @delete="$emit('delete', card)"
          @step="$emit('step', card, $event)"
          @move="$emit('move', card, $event)"
        />
      </li>
    </transition-group>
    <p v-if="column.cards.length === 0" class="empty">{{ column.total > 0 ? 'No matching cards' : 'No cards' }}</p>
    <CardComposer ref="composer" :column-title="column.title" @add="$emit('add', $event)" />
  </section>
</template>

<script>
import BoardCard, { CARD_TYPE } from './BoardCard.vue'
import CardComposer from './CardComposer.vue'

export default {
  components: { BoardCard, CardComposer },
  props: { column: { type: Object, required: true } },
  data: () => ({ dropRow: null }),
  computed: {
    count() {
      const { cards, total } = this.column
      return cards.length === total ? total : `${cards.length} of ${total}`
    },
  },
  methods: {
    /** The refs of a `v-for` are not in its order once items have moved. */
    elementOf(card) {
      return this.$refs.cards.find((component) => component.card === card).$el
    },
    /** Focuses the card nearest to that row, or the button below if there are none. */
    focusRow(row) {
      const card = this.column.cards[row] ?? this.column.cards.at(-1)
      const target = card ? this.elementOf(card) : this.$refs.composer
      target.focus()
    },
    compose() {
      this.$refs.composer.open()
    },
    aim(event) {
      if (!event.dataTransfer.types.includes(CARD_TYPE)) return
      event.preventDefault()
      const boxes = this.column.cards.map((card) => this.elementOf(card).getBoundingClientRect())
      this.dropRow = boxes.filter(({ top, height }) => top + height / 2 < event.clientY).length
    },
    drop(event) {
      this.$emit('drop', event.dataTransfer.getData(CARD_TYPE), this.column.cards[this.dropRow]?.id)
      this.dropRow = null
    },
  },
}
</script>

<style scoped>
.column {
  padding: 10px;
  border-radius: 14px;
  background: var(--well);
}

.drop-here {
  box-shadow: inset 0 0 0 2px var(--accent);
}

h2 {
  padding: 4px 6px 12px;
  font-size: 14px;
}

.count {
  margin-left: 4px;
  color: var(--muted);
  font-weight: 400;
}

ul {
  margin: 0;
  padding: 0;
  list-style: none;
}

li {
  padding-bottom: 8px;
}

.drop-before {
  box-shadow: 0 -5px 0 -2px var(--accent);
}

.empty {
  margin-bottom: 8px;
  padding: 20px;
  border: 1px dashed var(--line);
  border-radius: 10px;
  color: var(--muted);
  text-align: center;
}

.card-move,
.card-enter-active {
  transition:
    transform 0.18s,
    opacity 0.18s;
}

.card-enter {
  opacity: 0;
}

.card-leave-active {
  display: none;
}
</style>
