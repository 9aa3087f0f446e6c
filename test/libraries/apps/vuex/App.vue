<template>
  <main>
    <button v-for="name in ['tea', 'rye']" :id="name" :key="name" @click="add(name)">Add {{ name }}</button>
    <ul><li v-for="(count, name) in lines" :key="name" @click="drop(name)"><b>{{ count }}</b> {{ name }}</li></ul>
    <p class="total">Total <b>{{ total }}</b></p>
    <p v-if="$store.state.coupon" class="coupon"><b>{{ $store.getters.discounted }}</b></p>
    <p class="wishes"><b>{{ $store.getters['wishes/summary'] }}</b></p>
  </main>
</template>

<script>
import { mapActions, mapGetters, mapMutations, mapState } from 'vuex'

const coupon = {
  state: () => ({ value: 1 }),
  getters: { discounted: ({ value }, getters) => getters['cart/total'] - value },
}

export default {
  computed: { ...mapState('cart', ['lines']), ...mapGetters('cart', ['total']) },
  methods: {
    ...mapActions('cart', ['add']),
    ...mapMutations('cart', ['drop']),
    addCoupon() {
      this.$store.registerModule('coupon', coupon)
    },
  },
}
</script>
