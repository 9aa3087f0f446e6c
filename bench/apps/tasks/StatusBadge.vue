<template>
  <span :class="['badge', `badge-${tone}`, { pill }]"><slot /></span>
</template>

<script>
export default {
  props: { tone: { type: String, default: 'light' }, pill: Boolean },
}
</script>
