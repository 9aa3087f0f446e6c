<template>
  <main>
    <button id="add" @click="add('tea')">Add to {{ cartStore.label }}</button>
    <p class="owner"><b>{{ owner.name }}</b> has {{ items.length }}</p>
    <Total v-if="showsTotal" />
  </main>
</template>

<script>
import { mapActions, mapState, mapStores } from 'pinia'
import { useCart } from './stores'
import Total from './Total.vue'

export default {
  components: { Total },
  data: () => ({ showsTotal: true }),
  computed: { ...mapStores(useCart), ...mapState(useCart, ['items', 'owner']) },
  methods: mapActions(useCart, ['add']),
}
</script>
