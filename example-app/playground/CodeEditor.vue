<template>
  <div class="editor">
    <HighlightedCode class="layer" :code="`${value}\n`" :language="language" aria-hidden="true" />
    <textarea
      class="layer"
      :value="value"
      :aria-label="label"
      spellcheck="false"
      autocapitalize="off"
      @input="$emit('input', $event.target.value)"
    />
  </div>
</template>

<script setup>
import HighlightedCode from './HighlightedCode.vue'

defineProps({
  value: { type: String, required: true },
  language: { type: String, required: true },
  label: { type: String, required: true },
})
</script>

<style scoped>
/* A textarea with invisible text lies on a coloured copy, which also gives it its height. */
.editor {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  min-height: 100%;
}

.editor > .layer {
  grid-area: 1 / 1;
  padding: 14px 16px;
  font: 13px/1.6 var(--mono);
  white-space: pre-wrap;
  overflow-wrap: break-word;
}

textarea {
  border: 0;
  background: none;
  color: transparent;
  caret-color: var(--ink);
  outline: none;
  overflow: hidden;
  resize: none;
}
</style>
