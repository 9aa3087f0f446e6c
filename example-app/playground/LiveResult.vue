<template>
  <div class="live">
    <div class="stage"><component :is="component" /></div>
    <ProblemList :problems="problems" />
  </div>
</template>

<script setup>
import Vue, { computed, nextTick, onErrorCaptured, onUnmounted, ref, watch } from 'vue'
import ProblemList from './ProblemList.vue'

const props = defineProps({ functions: { type: Object, required: true }, json: { type: String, required: true } })

const component = computed(() => {
  const { functions, json } = props
  return { ...functions, name: 'YourTemplate', data: () => JSON.parse(json) }
})

const problems = ref([])
watch(component, () => (problems.value = []))

async function report(place, message) {
  // Problems come up in the middle of a render, which must not come to depend on them.
  await nextTick()
  if (problems.value.every((problem) => problem.message !== message)) problems.value.push({ place, message })
}

onErrorCaptured((error) => {
  report('Error', String(error))
  return false
})

Vue.config.warnHandler = (message) => report('Warning', message)
onUnmounted(() => (Vue.config.warnHandler = undefined))
</script>

<style scoped>
.live {
  display: grid;
  gap: 16px;
}

.stage :deep(:is(h1, h2, h3, p, ul)) {
  margin: 12px 0;
}
</style>
