<template>
  <main>
    <dl>
      <Entry v-for="person in people" :key="person.id" :person="person" :shows-city="showsCity" />
      <dt>End</dt>
    </dl>
    <p><Fragment><b v-if="showsCity">Cities <i>on</i></b><u>{{ people.length }}</u></Fragment></p>
  </main>
</template>

<script>
import { Fragment } from 'vue-frag'
import { people } from '../people'
import Entry from './Entry.vue'

export default { components: { Entry, Fragment }, data: () => ({ people: people(), showsCity: false }) }
</script>
