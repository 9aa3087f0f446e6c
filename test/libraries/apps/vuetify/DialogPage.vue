<template>
  <v-app>
    <div>
      <v-dialog v-model="isOpen" width="400">
        <template #activator="{ on, attrs }">
          <button id="open" v-bind="attrs" v-on="on"><span>Open <b>{{ count }}</b></span></button>
        </template>
        <div class="body white pa-4">
          <h2>Count <b>{{ count }}</b></h2>
          <button id="more" @click="count++">More</button>
          <ul><li v-for="n in count" :key="n">Line <b>{{ n }}</b></li></ul>
        </div>
      </v-dialog>
      <v-tooltip bottom>
        <template #activator="{ on }"><span id="hint" v-on="on"><b>Hint</b></span></template>
        <span class="tip">Now <b>{{ count }}</b></span>
      </v-tooltip>
      <v-hover v-slot="{ hover }"><p id="hover" :class="{ red: hover }"><b>{{ hover ? 'Over' : 'Away' }}</b></p></v-hover>
      <v-snackbar :value="count > 1" :timeout="-1"><p class="done">Saved <b>{{ count }}</b></p></v-snackbar>
    </div>
  </v-app>
</template>

<script>
export default { data: () => ({ isOpen: false, count: 0 }) }
</script>

<style scoped>
.body {
  color: rgb(0, 100, 0);
}
</style>
