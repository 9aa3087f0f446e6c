<template>
  <fieldset class="facet">
    <legend>{{ facet.name }}</legend>
    <ul v-show="open">
      <FacetOption v-for="option in sorted" :key="option.id" :option="option" :checked="chosen.includes(option.id)" />
    </ul>
  </fieldset>
</template>

<script>
import FacetOption from './FacetOption.vue'

export default {
  components: { FacetOption },
  props: { facet: Object, chosen: Array },
  data: () => ({ open: true }),
  computed: {
    sorted() {
      return [...this.facet.options].sort((a, b) => b.count - a.count)
    },
  },
}
</script>
