<template>
  <dl class="report">
    <div v-for="(total, region) in totals" :key="region">
      <dt>{{ region }}</dt>
      <dd>{{ total }}</dd>
    </div>
  </dl>
</template>

<script>
export default {
  props: { load: { type: Function, required: true } },
  data() {
    return { sales: this.load() }
  },
  computed: {
    totals() {
      const totals = { north: 0, east: 0, south: 0, west: 0 }
      for (const sale of this.sales) {
        if (!sale.refunded) totals[sale.region] += sale.price * sale.quantity
      }
      return totals
    },
  },
  methods: {
    sell(index) {
      this.sales[index].refunded = false
      this.sales[index].quantity++
    },
  },
}
</script>
