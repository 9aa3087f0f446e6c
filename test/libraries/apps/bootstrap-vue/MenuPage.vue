<template>
  <main>
    <b-dropdown id="people">
      <template #button-content><span><b>People</b> ({{ people.length }})</span></template>
      <b-dropdown-item-button v-for="{ name } in people" :key="name" @click="chosen = name"><span><i>{{ name }}</i></span></b-dropdown-item-button>
    </b-dropdown>
    <b-button id="toggle" v-b-toggle.details>Details</b-button>
    <b-collapse id="details"><p class="result">Chosen: <b>{{ chosen }}</b></p></b-collapse>
  </main>
</template>

<script>
import { people } from '../people'

export default { data: () => ({ people: people(), chosen: '' }) }
</script>
