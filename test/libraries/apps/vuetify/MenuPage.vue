<template>
  <v-app>
    <v-app-bar app>
      <v-menu offset-y>
        <template #activator="{ on, attrs }"><v-btn id="people" v-bind="attrs" v-on="on"><span><b>People</b></span></v-btn></template>
        <v-list>
          <v-list-item v-for="{ name } in people" :key="name" @click="chosen = name"><span><i>{{ name }}</i></span></v-list-item>
        </v-list>
      </v-menu>
    </v-app-bar>
    <v-main>
      <v-treeview v-model="ticked" :items="[{ id: 0, name: 'All', children: people }]" selectable open-on-click>
        <template #label="{ item }"><span class="node"><b>{{ item.name }}</b></span></template>
      </v-treeview>
      <p class="result"><b>{{ chosen }}</b> <i>{{ ticked.join() }}</i></p>
    </v-main>
  </v-app>
</template>

<script>
import { people } from '../people'

export default { data: () => ({ people: people(), chosen: '', ticked: [] }) }
</script>
