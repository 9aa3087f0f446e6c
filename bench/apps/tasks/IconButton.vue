<template>
  <button type="button" class="button" :disabled="disabled" @click="press">
    <i :class="'icon icon-' + icon" aria-hidden="true"></i>
    <slot />
  </button>
</template>

<script>
export default {
  props: { icon: String, disabled: Boolean },
  emits: ['press'],
  methods: {
    press() {
      this.$emit('press')
    },
  },
}
</script>
