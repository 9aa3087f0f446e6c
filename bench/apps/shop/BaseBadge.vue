<template>
  <span class="badge" :class="'badge-' + tone"><slot /></span>
</template>

<script>
export default {
  props: { tone: { type: String, default: 'plain' } },
}
</script>
