<template>
  <v-app>
    <v-data-table v-model="chosen" :headers="headers" :items="rows" :search="search" show-select show-expand>
      <template #top><div><v-text-field id="search" v-model="search" label="Search" /></div></template>
      <template #header.name="{ header }"><span class="heading"><b>{{ header.text }}</b> ({{ rows.length }})</span></template>
      <template #item.name="{ item }"><span class="name" :class="{ senior: item.age > 40 }"><b>{{ item.name }}</b></span></template>
      <template #item.actions="{ item }"><div><button class="older" @click="item.age += 10">Older</button></div></template>
      <template #expanded-item="{ headers, item }">
        <td :colspan="headers.length" class="details"><b>{{ item.name }}</b> lives in <i>{{ item.city }}</i></td>
      </template>
      <template #body.append><tr><td class="total"><b>{{ total }}</b></td></tr></template>
      <template #no-results><p class="empty">Nobody is called <em>{{ search }}</em></p></template>
    </v-data-table>
    <p class="chosen">Chosen: <b>{{ chosen.map((row) => row.name).join() }}</b></p>
  </v-app>
</template>

<script>
import { people } from '../people'

export default {
  data: () => ({
    headers: [{ text: 'Name', value: 'name' }, { text: 'Age', value: 'age', class: 'age', cellClass: 'age' }, { value: 'actions' }],
    rows: people(),
    chosen: [],
    search: '',
  }),
  computed: { total: ({ rows }) => rows.reduce((sum, row) => sum + row.age, 0) },
}
</script>

<style scoped>
.senior {
  color: rgb(200, 0, 0);
}
</style>
