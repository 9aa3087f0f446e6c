<template>
  <main>
    <el-tabs v-model="current" type="card" closable @tab-remove="remove">
      <el-tab-pane v-for="person in people" :key="person.id" :name="person.name" lazy>
        <span slot="label"><b>{{ person.name }}</b> <i>{{ person.age }}</i></span>
        <section><h3>{{ person.city }}</h3><input :id="person.name" /></section>
      </el-tab-pane>
    </el-tabs>
    <el-descriptions border>
      <el-descriptions-item v-for="person in people" :key="person.id">
        <template slot="label"><span><u>{{ person.name }}</u></span></template>
        <span class="described"><b>{{ person.age }}</b></span>
      </el-descriptions-item>
    </el-descriptions>
  </main>
</template>

<script>
import { people } from '../people'

export default {
  data: () => ({ people: people(), current: 'Ines' }),
  methods: {
    remove(name) {
      this.people = this.people.filter((person) => person.name !== name)
    },
  },
}
</script>
