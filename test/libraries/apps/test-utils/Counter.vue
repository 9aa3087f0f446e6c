<template>
  <div><button @click="count++">Count <b>{{ count }}</b></button><Item v-if="count" name="first" /></div>
</template>

<script setup>
import { ref } from 'vue'
import Item from './Item.vue'

const props = defineProps({ start: { default: 0 } })
const count = ref(props.start)
</script>
