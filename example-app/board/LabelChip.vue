<template>
  <span class="chip" :style="{ color: `var(--${colour})` }">{{ label }}</span>
</template>

<script>
import { LABELS } from './project.js'

export default {
  props: { label: { type: String, required: true } },
  computed: {
    colour() {
      return LABELS[this.label] ?? 'muted'
    },
  },
}
</script>

<style scoped>
.chip {
  display: inline-block;
  padding: 2px 9px;
  border-radius: 99px;
  background: color-mix(in srgb, currentColor 11%, transparent);
  font-size: 12px;
  font-weight: 600;
}
</style>
