<template>
  <main>
    <el-select id="one" v-model="person" value-key="id" filterable>
      <el-option v-for="each in people" :key="each.id" :value="each" :label="each.name">
        <span class="option"><b>{{ each.name }}</b> <small>{{ each.city }}</small></span>
      </el-option>
    </el-select>
    <el-select v-model="cities" class="many" multiple>
      <el-option-group label="Cities"><el-option v-for="{ city } in people" :key="city" :value="city" /></el-option-group>
    </el-select>
    <p class="result"><b>{{ person && person.name }}</b> <i>{{ cities.join() }}</i></p>
  </main>
</template>

<script>
import { people } from '../people'

export default { data: () => ({ people: people(), person: null, cities: [] }) }
</script>
