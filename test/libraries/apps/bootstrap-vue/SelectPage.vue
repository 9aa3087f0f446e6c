<template>
  <main>
    <b-form-select id="one" v-model="person">
      <template #first><option :value="null">Nobody</option></template>
      <optgroup label="People"><option v-for="each in people" :key="each.id" :value="each">{{ each.name }}</option></optgroup>
    </b-form-select>
    <b-form-select id="many" v-model="cities" :options="people" value-field="city" text-field="city" multiple />
    <p class="result"><b>{{ person && person.name }}</b> <i>{{ cities.join() }}</i></p>
  </main>
</template>

<script>
import { people } from '../people'

export default { data: () => ({ people: people(), person: null, cities: [] }) }
</script>
