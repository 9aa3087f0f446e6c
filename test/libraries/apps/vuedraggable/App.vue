<template>
  <main>
    <Draggable id="waiting" v-model="waiting" tag="ul" draggable="li" group="people" force-fallback>
      <li v-for="person in waiting" :id="person.name" :key="person.id"><b>{{ person.name }}</b> <i>{{ person.age }}</i></li>
      <h2 slot="header">Waiting <b>{{ waiting.length }}</b></h2>
    </Draggable>
    <Draggable :list="served" group="people" force-fallback @change="report">
      <transition-group id="served" tag="ul">
        <li v-for="person in served" :id="person.name" :key="person.id"><b>{{ person.name }}</b> <i>{{ person.age }}</i></li>
      </transition-group>
    </Draggable>
  </main>
</template>

<script>
import Draggable from 'vuedraggable'
import { people } from '../people'

export default {
  components: { Draggable },
  data: () => ({ waiting: people(), served: [{ id: 4, name: 'Omar', age: 52 }] }),
  methods: { report: ({ added }) => log('added', added.element.name, added.newIndex) },
}
</script>

<style>
li {
  height: 60px;
  user-select: none;
}
</style>
