<template>
  <main>
    <b-form-input id="search" v-model="search" debounce="100" />
    <b-table :items="rows" :fields="fields" :filter="search" primary-key="id" selectable show-empty foot-clone @row-selected="chosen = $event">
      <template #head(name)="{ label }"><span><b>{{ label }}</b> ({{ rows.length }})</span></template>
      <template #cell(name)="{ item }"><span class="name" :class="{ senior: item.age > 40 }"><b>{{ item.name }}</b></span></template>
      <template #cell(actions)="{ item, toggleDetails }">
        <div><button class="older" @click="item.age += 10">Older</button> <button class="more" @click="toggleDetails">More</button></div>
      </template>
      <template #row-details="{ item }"><p class="details"><b>{{ item.name }}</b> lives in <i>{{ item.city }}</i></p></template>
      <template #emptyfiltered><p class="empty">Nobody is called <em>{{ search }}</em></p></template>
    </b-table>
    <p class="chosen">Chosen: <b>{{ chosen.map((row) => row.name).join() }}</b></p>
  </main>
</template>

<script>
import { people } from '../people'

export default {
  data: () => ({ fields: ['name', { key: 'age', sortable: true, class: 'age' }, 'actions'], rows: people(), chosen: [], search: '' }),
}
</script>

<style scoped>
.senior {
  color: rgb(200, 0, 0);
}
</style>
