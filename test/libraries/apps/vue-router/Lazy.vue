<template>
  <section><h1>Page {{ route.query.page }}</h1><button id="next" @click="next">Next</button></section>
</template>

<script setup>
import { onBeforeRouteLeave, useRoute, useRouter } from 'vue-router/composables'

const route = useRoute()
const router = useRouter()
const next = () => router.push({ query: { page: +route.query.page + 1 } })

onBeforeRouteLeave((_to, from, proceed) => proceed(log('leaving', from.fullPath)))
</script>
