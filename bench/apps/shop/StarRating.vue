<template>
  <p class="rating" :aria-label="label">
    <i v-for="star in 5" :key="star" class="star" :class="{ lit: star <= rounded }"></i>
    <span class="reviews">{{ count }} reviews</span>
  </p>
</template>

<script>
export default {
  props: { value: Number, count: Number },
  computed: {
    rounded() {
      return Math.round(this.value)
    },
    label() {
      return `Rated ${this.value} out of 5`
    },
  },
}
</script>
