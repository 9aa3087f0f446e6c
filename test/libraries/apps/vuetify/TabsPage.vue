<template>
  <v-app>
    <div>
      <v-tabs v-model="current">
        <v-tab v-for="{ name, age } in people" :key="name" :href="`#tab-${name}`"><span><b>{{ name }}</b> <i>{{ age }}</i></span></v-tab>
        <v-tab-item v-for="{ id, name, city } in people" :key="id" :value="`tab-${name}`">
          <section><h3>{{ city }}</h3><input :id="name" /></section>
        </v-tab-item>
      </v-tabs>
      <v-expansion-panels>
        <v-expansion-panel v-for="{ id, name, age } in people" :key="id">
          <v-expansion-panel-header v-slot="{ open }"><span><b>{{ name }}</b> {{ open }}</span></v-expansion-panel-header>
          <v-expansion-panel-content><p class="described"><b>{{ age }}</b></p></v-expansion-panel-content>
        </v-expansion-panel>
      </v-expansion-panels>
      <v-item-group v-model="picked">
        <v-item v-for="{ id, name } in people" :key="id" v-slot="{ toggle }" :value="name" active-class="picked">
          <p class="item" @click="toggle"><b>{{ name }}</b></p>
        </v-item>
      </v-item-group>
    </div>
  </v-app>
</template>

<script>
import { people } from '../people'

export default { data: () => ({ people: people(), current: 'tab-Ines', picked: null }) }
</script>
