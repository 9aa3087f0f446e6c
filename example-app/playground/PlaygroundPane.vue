<template>
  <section class="pane" :aria-label="title">
    <header>
      <h2>{{ title }}</h2>
      <slot name="tools" />
    </header>
    <div class="content" :class="{ output, stale }" :tabindex="output && 0"><slot /></div>
  </section>
</template>

<script setup>
defineProps({ title: { type: String, required: true }, output: Boolean, stale: Boolean })
</script>

<style scoped>
.pane {
  display: grid;
  grid-template: auto 1fr / minmax(0, 1fr);
  border: 1px solid var(--line);
  border-radius: 12px;
  background: var(--surface);
  overflow: hidden;
}

.pane:has(.content:focus-visible, textarea:focus-visible) {
  outline: 2px solid var(--accent);
  outline-offset: -1px;
}

header {
  display: flex;
  justify-content: space-between;
  padding: 9px 16px;
  border-bottom: 1px solid var(--line);
  color: var(--muted);
  font-size: 13px;
}

h2 {
  font-size: inherit;
}

.content {
  max-height: clamp(360px, 100vh - 464px, 640px);
  outline: none;
  overflow: auto;
}

.output {
  padding: 14px 16px;
}

.stale {
  opacity: 0.45;
}
</style>
