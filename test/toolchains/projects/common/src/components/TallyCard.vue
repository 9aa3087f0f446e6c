<template>
  <section class="tally">
    <h2>Clicks so far</h2>
    <p><output>{{ count }}</output> <i>times</i></p>
    <img src="./dot.svg" alt="" />
    <button class="add" @click="count += step">Add</button>
  </section>
</template>

<script>
export default {
  data: () => ({ count: 0, step: 1, since: null }),
}
</script>

<style scoped>
h2 {
  color: rgb(0, 128, 0);
}
</style>
