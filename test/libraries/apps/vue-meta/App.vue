<template>
  <main>
    <h1>Shop <b>{{ product }}</b></h1>
    <keep-alive><Product v-if="product" :name="product" /></keep-alive>
    <Offer v-if="hasOffer" />
  </main>
</template>

<script>
const Product = {
  props: ['name'],
  metaInfo() {
    return { title: this.name, meta: [{ vmid: 'about', name: 'description', content: `All about ${this.name}` }] }
  },
  render: (h) => h('article'),
}

const Offer = { metaInfo: { bodyAttrs: { class: 'sale' } }, render: (h) => h('aside') }

export default {
  components: { Offer, Product },
  data: () => ({ product: '', hasOffer: false }),
  metaInfo: { title: 'Welcome', titleTemplate: '%s | Shop', meta: [{ vmid: 'about', name: 'description', content: 'A shop' }] },
}
</script>
