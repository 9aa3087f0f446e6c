<template>
  <form v-if="isOpen" @submit.prevent="add" @keydown.esc="close" @focusout="closeIfUnused">
    <input ref="title" v-model.trim="title" :aria-label="`New card in ${columnTitle}`" placeholder="What is next?" />
    <button class="primary">Add</button>
  </form>
  <button v-else ref="opener" class="opener quiet" :aria-label="`Add a card to ${columnTitle}`" @click="open">
    <AppIcon name="plus" /> Add a card
  </button>
</template>

<script>
import AppIcon from '../shell/AppIcon.vue'

export default {
  components: { AppIcon },
  props: { columnTitle: { type: String, required: true } },
  data: () => ({ isOpen: false, title: '' }),
  methods: {
    async focus() {
      await this.$nextTick()
      this.$refs[this.isOpen ? 'title' : 'opener'].focus()
    },
    open() {
      this.isOpen = true
      this.focus()
    },
    close() {
      this.isOpen = false
      this.title = ''
      this.focus()
    },
    closeIfUnused({ relatedTarget }) {
      if (!this.title && !this.$el.contains(relatedTarget)) this.isOpen = false
    },
    /** The form stays open, for the next card. */
    add() {
      if (this.title) this.$emit('add', this.title)
      this.title = ''
      this.focus()
    },
  },
}
</script>

<style scoped>
form {
  display: flex;
  gap: 6px;
}

input {
  flex: 1;
  min-width: 0;
  outline-offset: -1px;
}

.opener {
  width: 100%;
}
</style>
