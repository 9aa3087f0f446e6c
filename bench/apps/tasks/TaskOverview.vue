<template>
  <main class="overview" :class="{ compact: settings.compact }">
    <h1>{{ teams.length }} teams</h1>
    <TeamSection v-for="team in teams" :key="team.id" :team="team" />
  </main>
</template>

<script>
import TeamSection from './TeamSection.vue'

export default {
  components: { TeamSection },
  provide() {
    return { settings: this.settings }
  },
  props: { load: { type: Function, required: true } },
  data() {
    return { teams: this.load(), settings: { compact: false, accent: 'teal' } }
  },
}
</script>
