<template>
  <p class="summary">
    <strong>{{ points }}</strong> points in {{ tasks.length }} tasks
    <em v-if="trend">going {{ trend }}</em>
  </p>
</template>

<script>
export default {
  props: { tasks: Array },
  data: () => ({ trend: '' }),
  computed: {
    points() {
      return this.tasks.reduce((sum, task) => sum + task.points, 0)
    },
  },
  watch: {
    points(now, before) {
      this.trend = now > before ? 'up' : 'down'
    },
  },
}
</script>
