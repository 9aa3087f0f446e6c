<template>
  <label class="note" :class="{ compact: settings.compact }">
    <input v-model="draft" type="text" placeholder="Add a note" />
    <small v-if="draft">{{ limit - draft.length }} left</small>
  </label>
</template>

<script>
export default {
  inject: ['settings'],
  props: { text: String, limit: { type: Number, default: 80 } },
  emits: ['edit'],
  computed: {
    draft: {
      get() {
        return this.text
      },
      set(text) {
        this.$emit('edit', text)
      },
    },
  },
}
</script>
