<template>
  <v-app>
    <div class="pa-4">
      <v-autocomplete id="one" v-model="person" :items="people" item-text="name" return-object>
        <template #item="{ item }"><span class="option"><b>{{ item.name }}</b> <small>{{ item.city }}</small></span></template>
      </v-autocomplete>
      <v-select v-model="cities" class="many" :items="people.map(({ city }) => city)" multiple>
        <template #prepend-item><p class="count"><b>{{ cities.length }}</b> chosen</p></template>
        <template #selection="{ item, index }"><span class="selection"><i>{{ index }}</i> <b>{{ item }}</b></span></template>
      </v-select>
      <p class="result"><b>{{ person && person.name }}</b> <i>{{ cities.join() }}</i></p>
    </div>
  </v-app>
</template>

<script>
import { people } from '../people'

export default { data: () => ({ people: people(), person: null, cities: [] }) }
</script>
