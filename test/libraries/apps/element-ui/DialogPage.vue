<template>
  <main>
    <el-button id="open" @click="isOpen = true">Open</el-button>
    <el-dialog :visible.sync="isOpen" append-to-body destroy-on-close @opened="say('opened')" @closed="say('closed')">
      <h2 slot="title">Count <b>{{ count }}</b></h2>
      <div v-loading="count === 2" class="body">
        <button id="more" @click="count++">More</button>
        <ul><li v-for="n in count" :key="n">Line <b>{{ n }}</b></li></ul>
      </div>
      <template #footer><el-button id="delete" @click="confirm">Delete</el-button></template>
    </el-dialog>
    <el-popover trigger="click">
      <p class="note"><b>{{ count }}</b> lines</p>
      <button id="about" slot="reference"><span>About <i>{{ count }}</i></span></button>
    </el-popover>
    <el-tooltip><p slot="content" class="tip">Now <b>{{ count }}</b></p><span id="hint"><b>Hint</b></span></el-tooltip>
  </main>
</template>

<script>
export default {
  data: () => ({ isOpen: false, count: 0 }),
  methods: {
    say: (text) => log(text),
    async confirm() {
      const h = this.$createElement
      await this.$confirm(h('p', { class: 'question' }, ['Delete ', h('b', this.count), '?']))
      this.isOpen = false
      this.$message({ message: h('p', { class: 'done' }, 'Deleted'), duration: 0 })
    },
  },
}
</script>

<style scoped>
.body {
  color: rgb(0, 100, 0);
}
</style>
