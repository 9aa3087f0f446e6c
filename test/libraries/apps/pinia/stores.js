import { defineStore } from 'pinia'
import { computed, ref } from 'vue'

export const useCart = defineStore('cart', {
  state: () => ({ items: [], owner: { name: 'Mei' } }),
  getters: { total: ({ items }) => items.length * usePrices().gross },
  actions: {
    async add(name) {
      return this.items.push({ name })
    },
  },
})

export const usePrices = defineStore('prices', () => {
  const net = ref(10)
  return { net, gross: computed(() => net.value * 1.5) }
})
