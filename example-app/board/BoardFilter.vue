<template>
  <div class="filter" role="search">
    <p class="matches" role="status">{{ summary }}</p>
    <LabelPicker :value="value.labels" aria-label="Filter by label" @input="change({ labels: $event })" />
    <label class="search">
      <AppIcon name="search" />
      <input
        ref="text"
        type="search"
        aria-label="Search cards"
        placeholder="Search cards"
        :value="value.text"
        @input="change({ text: $event.target.value })"
      />
    </label>
  </div>
</template>

<script>
import AppIcon from '../shell/AppIcon.vue'
import LabelPicker from './LabelPicker.vue'

export default {
  components: { AppIcon, LabelPicker },
  props: { value: { type: Object, required: true }, matches: { type: Number, required: true } },
  computed: {
    summary() {
      if (!this.value.text && this.value.labels.length === 0) return ''
      return this.matches === 1 ? '1 match' : `${this.matches} matches`
    },
  },
  methods: {
    change(part) {
      this.$emit('input', { ...this.value, ...part })
    },
    focus() {
      this.$refs.text.select()
    },
  },
}
</script>

<style scoped>
.filter {
  display: flex;
  flex-wrap: wrap;
  gap: 12px 16px;
  align-items: center;
}

.matches {
  color: var(--muted);
}

.search {
  position: relative;
  flex: 1 1 220px;
}

svg {
  position: absolute;
  top: 10px;
  left: 11px;
  color: var(--muted);
}

input {
  width: 100%;
  padding-left: 34px;
  outline-offset: -1px;
}

@media (max-width: 1000px) {
  .matches {
    order: 1;
  }

  .matches:empty {
    position: absolute;
  }
}
</style>
