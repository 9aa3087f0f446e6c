<template>
  <code>
    <span v-for="({ text, colour }, key) in pieces" :key="key" :style="{ color: `var(--${colour})` }" v-text="text" />
  </code>
</template>

<script setup>
import { computed } from 'vue'
import { highlight } from './highlight.js'

const props = defineProps({ code: { type: String, required: true }, language: { type: String, required: true } })

const pieces = computed(() => highlight(props.code, props.language))
</script>

<style scoped>
code {
  display: block;
  white-space: pre;
  font: 12.5px/1.6 var(--mono);
}
</style>
