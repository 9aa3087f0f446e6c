<template>
  <el-table ref="table" :data="orders" row-key="id" stripe border highlight-current-row>
    <el-table-column type="selection" width="48" />
    <el-table-column prop="id" label="Order" width="90" />
    <el-table-column prop="customer" label="Customer" width="160" />
    <el-table-column prop="item" label="Item" width="240" />
    <el-table-column prop="total" label="Total" width="120" sortable :formatter="formatTotal" />
    <el-table-column label="Status" width="120">
      <template #default="{ row }">
        <el-tag :type="row.paid ? 'success' : 'warning'" disable-transitions>{{ row.paid ? 'Paid' : 'Due' }}</el-tag>
      </template>
    </el-table-column>
  </el-table>
</template>

<script>
import ElTable from 'element-ui/lib/table'
import ElTableColumn from 'element-ui/lib/table-column'
import ElTag from 'element-ui/lib/tag'

export default {
  components: { ElTable, ElTableColumn, ElTag },
  props: { load: { type: Function, required: true } },
  data() {
    return { orders: this.load() }
  },
  methods: {
    formatTotal: (order) => `$${order.total.toFixed(2)}`,
  },
}
</script>
