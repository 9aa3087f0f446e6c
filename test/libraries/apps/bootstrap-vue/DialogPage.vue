<template>
  <main>
    <b-button id="open" v-b-modal.counter>Open</b-button>
    <b-modal id="counter" @shown="say('shown')" @hidden="say('hidden')">
      <template #modal-title><span class="title">Count <b>{{ count }}</b></span></template>
      <div class="body">
        <button id="more" @click="count++">More</button>
        <ul><li v-for="n in count" :key="n">Line <b>{{ n }}</b></li></ul>
      </div>
      <template #modal-footer="{ ok }"><p><button id="delete" @click="confirm(ok)">Delete</button></p></template>
    </b-modal>
    <span id="hint"><b>Hint</b></span>
    <b-tooltip target="hint"><p class="tip">Now <b>{{ count }}</b></p></b-tooltip>
  </main>
</template>

<script>
export default {
  data: () => ({ count: 0 }),
  methods: {
    say: (text) => log(text),
    async confirm(close) {
      const h = this.$createElement
      if (!(await this.$bvModal.msgBoxConfirm([h('p', { class: 'question' }, ['Delete ', h('b', this.count), '?'])]))) return
      close()
      this.$bvToast.toast([h('p', { class: 'done' }, 'Deleted')], { noAutoHide: true })
    },
  },
}
</script>

<style scoped>
.body {
  color: rgb(0, 100, 0);
}
</style>
