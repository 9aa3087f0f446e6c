<template>
  <b-tabs v-model="current">
    <b-tab v-for="person in people" :key="person.id">
      <template #title><span><b>{{ person.name }}</b> <i>{{ person.age }}</i></span></template>
      <section><h3>{{ person.city }}</h3><input :id="person.name" /></section>
    </b-tab>
    <template #tabs-end><li class="count"><b>{{ people.length }}</b> tabs</li></template>
  </b-tabs>
</template>

<script>
import { people } from '../people'

export default { data: () => ({ people: people(), current: 0 }) }
</script>
