<template>
  <main>
    <tally-card />
    <el-input id="name" v-model="rows[0].name" />
    <el-table :data="rows">
      <el-table-column label="Greeting">
        <template slot-scope="{ row }">
          <p class="result">Hello, <b>{{ row.name }}</b></p>
        </template>
      </el-table-column>
    </el-table>
  </main>
</template>

<script>
export default {
  components: { TallyCard: () => import('@/components/TallyCard') },
  data: () => ({ rows: [{ name: '' }] }),
}
</script>
