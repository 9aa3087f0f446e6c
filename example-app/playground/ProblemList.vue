<template>
  <div v-if="problems.length > 0" class="problem-list" role="alert">
    <div v-for="({ place, message, frame }, index) in problems" :key="index">
      <p>
        <strong>{{ place }}:</strong> {{ message }}
      </p>
      <pre v-if="frame">{{ frame }}</pre>
    </div>
  </div>
</template>

<script setup>
defineProps({ problems: { type: Array, required: true } })
</script>

<style scoped>
.problem-list {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 12px;
  padding: 12px 16px;
  border: 1px solid color-mix(in srgb, var(--red) 40%, transparent);
  border-radius: 12px;
  background: color-mix(in srgb, var(--red) 7%, var(--surface));
  overflow-wrap: anywhere;
}

strong {
  color: var(--red);
}

pre {
  margin-top: 8px;
  font: 12.5px/1.5 var(--mono);
  overflow-x: auto;
}
</style>
