<template>
  <main>
    <el-date-picker v-model="day" class="day" value-format="yyyy-MM-dd" />
    <p class="result">Day: <b>{{ day }}</b></p>
    <el-calendar>
      <template #dateCell="{ data }">
        <p :class="{ booked: data.day === day }"><span>{{ data.day.slice(5) }}</span></p>
      </template>
    </el-calendar>
  </main>
</template>

<script>
export default { data: () => ({ day: '2024-02-10' }) }
</script>
