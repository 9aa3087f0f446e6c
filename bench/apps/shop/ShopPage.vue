<template>
  <PageLayout>
    <template #header>
      <a class="logo" href="/"><img src="/logo.svg" alt="Hearth and Home" width="120" height="32" /></a>
      <nav aria-label="Departments">
        <NavLink v-for="link in site.menu" :key="link.href" :href="link.href" :active="link.href === '/living'">
          {{ link.label }}
        </NavLink>
      </nav>
      <form class="search" action="/search">
        <input v-model="query" type="search" name="q" placeholder="Search the shop" />
        <BaseButton kind="quiet">Search</BaseButton>
      </form>
      <p class="account">
        Hello, {{ user.name }}
        <BaseBadge v-if="user.basket" tone="accent">{{ user.basket }} in your basket</BaseBadge>
      </p>
    </template>

    <template #sidebar>
      <FacetGroup v-for="facet in site.facets" :key="facet.name" :facet="facet" :chosen="chosen" />
    </template>

    <h1>Living room</h1>
    <p class="count">{{ available }} of these {{ products.length }} products are in stock</p>
    <ItemGrid :items="products" :columns="4">
      <template #default="{ item, index }">
        <ProductCard :product="item" :featured="index < 2" />
      </template>
    </ItemGrid>
    <nav class="pages" aria-label="Pages">
      <NavLink v-for="number in pages" :key="number" :href="`?page=${number}`" :active="number === page">
        {{ number }}
      </NavLink>
    </nav>

    <template #footer>
      <section v-for="column in site.footer" :key="column.title">
        <h2>{{ column.title }}</h2>
        <NavLink v-for="link in column.links" :key="link.href" :href="link.href">{{ link.label }}</NavLink>
      </section>
      <p class="small-print">Prices include tax. <a href="/delivery">Delivery</a> is free on larger orders.</p>
    </template>
  </PageLayout>
</template>

<script>
import BaseBadge from './BaseBadge.vue'
import BaseButton from './BaseButton.vue'
import FacetGroup from './FacetGroup.vue'
import ItemGrid from './ItemGrid.vue'
import NavLink from './NavLink.vue'
import PageLayout from './PageLayout.vue'
import ProductCard from './ProductCard.vue'

export default {
  components: { BaseBadge, BaseButton, FacetGroup, ItemGrid, NavLink, PageLayout, ProductCard },
  provide() {
    return { currency: this.user.currency }
  },
  props: { site: Object, user: Object, products: Array, page: Number, pages: Number },
  data: () => ({ query: 'lamp', chosen: ['Room-1', 'Style-4'] }),
  computed: {
    available() {
      return this.products.filter((product) => product.stock > 0).length
    },
  },
}
</script>
