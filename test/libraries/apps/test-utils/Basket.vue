<template>
  <section class="basket" :class="{ empty: !items.length }">
    <header>
      <Heading :level="2">Basket of <b>{{ owner }}</b></Heading>
      <p><small ref="count" data-test="count">{{ items.length }} items</small> <em>in all</em></p>
    </header>
    <ul>
      <Item v-for="name in items" :key="name" ref="items" :name="name" @remove="remove(name)">
        <span class="label"><i>{{ name }}</i></span>
        <template #price="{ price }"><span class="price"><b>{{ price }}</b></span></template>
      </Item>
    </ul>
    <footer>
      <div><button :disabled="!items.length" @click="$emit('buy', items.length)">Buy</button></div>
      <transition><p v-show="isSaved" class="saved"><b>Saved</b></p></transition>
      <slot name="note" />
      <slot :total="total" />
    </footer>
  </section>
</template>

<script>
import Heading from './Heading.vue'
import Item from './Item.vue'

export default {
  components: { Heading, Item },
  props: { owner: { default: 'Mei' } },
  data: () => ({ items: ['tea', 'rye'], isSaved: false, prices: { each: 3, postage: 1 } }),
  computed: { total: ({ items, prices }) => items.length * prices.each + prices.postage },
  methods: {
    remove(name) {
      this.items = this.items.filter((other) => other !== name)
    },
  },
}
</script>
