<template>
  <span class="avatar" :style="box" :title="name">{{ initials }}</span>
</template>

<script>
export default {
  inject: ['settings'],
  props: { name: { type: String, required: true } },
  computed: {
    initials() {
      return this.name
        .split(' ')
        .map((word) => word[0])
        .join('')
    },
    box() {
      const side = this.settings.compact ? '20px' : '28px'
      return { width: side, height: side }
    },
  },
}
</script>
