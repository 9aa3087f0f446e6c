<template>
  <v-app>
    <div>
      <v-date-picker v-model="day"><p class="result">Day: <b>{{ day }}</b></p></v-date-picker>
      <v-calendar :value="day" :events="[{ name: 'Booked', start: day }]">
        <template #event="{ event }"><span class="booked"><b>{{ event.name }}</b> {{ event.start }}</span></template>
      </v-calendar>
    </div>
  </v-app>
</template>

<script>
export default { data: () => ({ day: '2024-02-10' }) }
</script>
