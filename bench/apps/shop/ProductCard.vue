<template>
  <article class="card" :class="{ featured, 'sold-out': soldOut }" :data-product="product.id">
    <a class="picture" :href="url">
      <img :src="`/images/${product.id}.webp`" :alt="product.name" width="280" height="210" loading="lazy" />
      <BaseBadge v-if="product.discount" tone="sale">{{ product.discount }}% off</BaseBadge>
      <BaseBadge v-else>Everyday price</BaseBadge>
    </a>
    <div class="details">
      <h3>
        <a :href="url">{{ product.name }}</a>
      </h3>
      <p class="blurb">{{ product.blurb }}</p>
      <StarRating :value="product.rating" :count="product.reviews" />
      <ColourSwatches :colours="product.colours" />
      <PriceTag :cents="product.cents" :discount="product.discount" />
      <p v-if="soldOut" class="stock">Back soon</p>
      <p v-else-if="product.stock < 4" class="stock low">Only {{ product.stock }} left</p>
    </div>
    <BaseButton wide :disabled="soldOut" @press="add">{{ added ? 'In your basket' : 'Add to basket' }}</BaseButton>
  </article>
</template>

<script>
import BaseBadge from './BaseBadge.vue'
import BaseButton from './BaseButton.vue'
import ColourSwatches from './ColourSwatches.vue'
import PriceTag from './PriceTag.vue'
import StarRating from './StarRating.vue'

export default {
  components: { BaseBadge, BaseButton, ColourSwatches, PriceTag, StarRating },
  props: { product: { type: Object, required: true }, featured: Boolean },
  data: () => ({ added: false }),
  computed: {
    url() {
      return `/products/${this.product.id}`
    },
    soldOut() {
      return this.product.stock === 0
    },
  },
  methods: {
    add() {
      this.added = true
    },
  },
}
</script>

<style scoped>
.card {
  display: grid;
  gap: 8px;
}
.sold-out {
  opacity: 0.6;
}
</style>
