<template>
  <main>
    <p class="result">Day: <b>{{ day }}</b></p>
    <b-form-datepicker id="day" v-model="day" locale="en-US">
      <template #nav-next-month><span id="next"><b>&gt;</b></span></template>
    </b-form-datepicker>
  </main>
</template>

<script>
export default { data: () => ({ day: '2024-02-10' }) }
</script>
