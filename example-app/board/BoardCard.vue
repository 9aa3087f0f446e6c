<template>
  <div
    class="card"
    role="button"
    tabindex="0"
    draggable="true"
    @click="$emit('edit')"
    @keydown.enter.space.prevent="$emit('edit')"
    @keydown.delete.prevent="$emit('delete')"
    @keydown.left.right.up.down.exact.prevent="$emit('step', directionOf($event))"
    @keydown.left.right.up.down.shift.exact.prevent="$emit('move', directionOf($event))"
    @dragstart="startDrag"
  >
    <p class="title">{{ card.title }}</p>
    <p v-if="card.notes" class="notes">{{ card.notes }}</p>
    <p v-if="card.labels.length > 0 || card.owner" class="details">
      <LabelChip v-for="label in card.labels" :key="label" :label="label" />
      <span v-if="card.owner" class="owner" role="img" :title="card.owner">{{ card.owner | initials }}</span>
    </p>
  </div>
</template>

<script>
import LabelChip from './LabelChip.vue'

/** What a dragged card's id is filed under, to tell it from dragged text and files. */
export const CARD_TYPE = 'application/x-board-card'

const DIRECTIONS = {
  ArrowLeft: { across: -1, down: 0 },
  ArrowRight: { across: 1, down: 0 },
  ArrowUp: { across: 0, down: -1 },
  ArrowDown: { across: 0, down: 1 },
}

export default {
  components: { LabelChip },
  filters: {
    initials: (name) =>
      name
        .split(' ')
        .map((word) => word[0])
        .join(''),
  },
  props: { card: { type: Object, required: true } },
  methods: {
    directionOf: (event) => DIRECTIONS[event.key],
    startDrag({ dataTransfer }) {
      dataTransfer.effectAllowed = 'move'
      dataTransfer.setData(CARD_TYPE, this.card.id)
    },
  },
}
</script>

<style scoped>
.card {
  padding: 12px 14px;
  border: 1px solid transparent;
  border-radius: 10px;
  background: var(--surface);
  box-shadow: var(--shadow);
  overflow-wrap: anywhere;
  outline-offset: 0;
  cursor: pointer;
}

.card:hover {
  border-color: var(--line);
}

.title {
  font-weight: 600;
}

.notes {
  margin-top: 4px;
  color: var(--muted);
  font-size: 13px;
  white-space: pre-line;
}

.details {
  display: flex;
  flex-wrap: wrap;
  gap: 6px;
  align-items: center;
  margin-top: 10px;
}

.owner {
  width: 26px;
  margin-left: auto;
  border-radius: 50%;
  background: var(--well);
  color: var(--muted);
  font-size: 10px;
  font-weight: 700;
  line-height: 26px;
  text-align: center;
}
</style>
