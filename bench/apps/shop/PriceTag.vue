<template>
  <p class="price" :class="{ reduced: discount > 0 }">
    <del v-if="discount">{{ format(cents) }}</del>
    <strong>{{ format(payable) }}</strong>
  </p>
</template>

<script>
export default {
  inject: ['currency'],
  props: { cents: { type: Number, required: true }, discount: { type: Number, default: 0 } },
  computed: {
    payable() {
      return Math.round(this.cents * (1 - this.discount / 100))
    },
  },
  methods: {
    format(cents) {
      return this.currency + (cents / 100).toFixed(2)
    },
  },
}
</script>

<style scoped>
.reduced strong {
  color: firebrick;
}
</style>
