<template>
  <main>
    <el-menu mode="horizontal" @select="(_, path) => (chosen = path.join('/'))">
      <el-menu-item index="home"><span><b>Home</b></span></el-menu-item>
      <el-submenu index="people">
        <span slot="title" id="people"><b>People</b> ({{ people.length }})</span>
        <el-menu-item v-for="{ name } in people" :key="name" :index="name"><span><i>{{ name }}</i></span></el-menu-item>
      </el-submenu>
    </el-menu>
    <el-dropdown trigger="click" @command="chosen = $event">
      <span id="actions"><b>Actions</b> for <i>{{ chosen }}</i></span>
      <el-dropdown-menu slot="dropdown">
        <el-dropdown-item command="print"><span><b>Print</b></span></el-dropdown-item>
      </el-dropdown-menu>
    </el-dropdown>
    <el-tree ref="tree" :data="[{ id: 0, name: 'All', children: people }]" node-key="id" show-checkbox>
      <template #default="{ data }"><span class="node"><b>{{ data.name }}</b></span></template>
    </el-tree>
    <p class="result"><b>{{ chosen }}</b></p>
  </main>
</template>

<script>
import { people } from '../people'

export default { data: () => ({ people: people(), chosen: '' }) }
</script>
