<template>
  <main>
    <el-table :data="rows" row-key="id" border @selection-change="chosen = $event">
      <el-table-column type="selection" fixed />
      <el-table-column type="expand">
        <template #default="{ row }">
          <p class="details"><b>{{ row.name }}</b> lives in <i>{{ row.city }}</i></p>
        </template>
      </el-table-column>
      <el-table-column prop="name">
        <template #header><span class="title">Name <small>({{ rows.length }})</small></span></template>
        <template #default="{ row }">
          <span class="name" :class="{ senior: row.age > 40 }"><b>{{ row.name }}</b></span>
        </template>
      </el-table-column>
      <el-table-column prop="age" label="Age" class-name="age" sortable />
      <el-table-column v-if="showsCity" prop="city" label="City" class-name="city" />
      <el-table-column label="Actions">
        <div slot-scope="{ row }">
          <button class="older" @click="row.age += 10">Older</button>
          <el-button size="mini" class="remove" @click="rows.splice(rows.indexOf(row), 1)">Remove</el-button>
        </div>
      </el-table-column>
      <p slot="empty" class="empty"><em>Nobody</em> is left</p>
    </el-table>
    <p class="chosen">Chosen: <b>{{ chosen.map((row) => row.name).join() }}</b></p>
  </main>
</template>

<script>
import { people } from '../people'

export default { data: () => ({ rows: people(), chosen: [], showsCity: false }) }
</script>

<style scoped>
.senior {
  color: rgb(200, 0, 0);
}
</style>
