<template>
  <div class="progress" role="progressbar" :aria-valuenow="value" :aria-valuemax="max">
    <div class="progress-fill" :style="{ width: percent + '%', backgroundColor: settings.accent }"></div>
  </div>
</template>

<script>
export default {
  inject: ['settings'],
  props: { value: Number, max: { type: Number, default: 100 } },
  computed: {
    percent() {
      return Math.round((this.value / this.max) * 100)
    },
  },
}
</script>
