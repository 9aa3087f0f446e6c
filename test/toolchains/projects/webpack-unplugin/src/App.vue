<template>
  <main>
    <!-- Imported by unplugin-vue-components -->
    <tally-card />
    <input id="name" v-model="name" />
    <p id="result">Hello, <b>{{ name }}</b></p>
  </main>
</template>

<script setup>
import { ref } from 'vue'

const name = ref('')
</script>
