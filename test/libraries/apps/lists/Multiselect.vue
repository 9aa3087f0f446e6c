<template>
  <main>
    <VueMultiselect v-model="chosen" :options="matches" track-by="id" label="name" :internal-search="false" multiple @search-change="search = $event">
      <template #option="{ option }"><span class="option"><b>{{ option.name }}</b> <i>{{ option.city }}</i></span></template>
    </VueMultiselect>
    <p class="result"><b>{{ chosen.map(({ id }) => id).join() }}</b> {{ $asyncComputed.matches.state }}</p>
  </main>
</template>

<script>
import VueMultiselect from 'vue-multiselect'
import { people } from '../people'

export default {
  components: { VueMultiselect },
  data: () => ({ chosen: [], search: '' }),
  asyncComputed: {
    matches: {
      default: [],
      async get() {
        return people().filter(({ name }) => name.includes(this.search))
      },
    },
  },
}
</script>
