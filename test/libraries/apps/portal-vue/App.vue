<template>
  <main>
    <section id="source">
      <portal :to="side" :disabled="staysHere">
        <div class="counter"><button @click="count++">Count <b>{{ count }}</b></button></div>
      </portal>
    </section>
    <portal-target id="left" name="left" />
    <portal-target id="right" name="right"><p>Nothing <i>yet</i></p></portal-target>
    <mounting-portal v-if="count" mount-to="body" name="far" append><p class="far">Far <b>{{ count }}</b></p></mounting-portal>
  </main>
</template>

<script>
export default { data: () => ({ side: 'left', staysHere: false, count: 0 }) }
</script>

<style scoped>
.counter b {
  color: rgb(0, 100, 0);
}
</style>
