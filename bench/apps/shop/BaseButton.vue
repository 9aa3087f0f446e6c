<template>
  <button :class="classes" :disabled="disabled" @click="$emit('press')"><slot /></button>
</template>

<script>
export default {
  props: { kind: { type: String, default: 'primary' }, wide: Boolean, disabled: Boolean },
  emits: ['press'],
  computed: {
    classes() {
      return ['button', `button-${this.kind}`, { 'button-wide': this.wide }]
    },
  },
}
</script>
