<template>
  <main>
    <tally-card />
    <input id="name" v-model="name" />
    <router-link id="open" to="/hello">Greet</router-link>
    <router-view />
  </main>
</template>

<script lang="ts">
import Vue from 'vue'
import TallyCard from '@/components/TallyCard.vue'

export default Vue.extend({
  components: { TallyCard },
  computed: {
    name: {
      get(): string {
        return this.$store.state.name
      },
      set(name: string) {
        this.$store.commit('rename', name)
      },
    },
  },
})
</script>
