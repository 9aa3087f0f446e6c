<template>
  <main>
    <input id="text" v-model="text" />
    <button id="undo" @click="undo">Undo</button>
    <p class="slow"><b>{{ slow }}</b> <i>{{ length }}</i></p>
    <Panel v-if="isOpen" v-model="settings.size" @close="toggle(false)" />
    <p class="size"><b>{{ settings.size }}</b></p>
  </main>
</template>

<script setup>
import { computedAsync, refDebounced, useLocalStorage, useRefHistory, useTitle, useToggle } from '@vueuse/core'
import { ref } from 'vue'
import Panel from './Panel.vue'

const text = ref('')
const slow = refDebounced(text, 200)
const length = computedAsync(async () => slow.value.length, 0)
const settings = useLocalStorage('settings', { size: 1 })
const [isOpen, toggle] = useToggle(true)
const { undo } = useRefHistory(text)

useTitle(slow)
</script>
