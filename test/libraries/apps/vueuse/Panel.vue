<template>
  <section ref="panel" :style="{ width: `${size * 100}px` }">
    <button id="grow" @click="size++">Grow from <b>{{ width }}</b></button>
  </section>
</template>

<script setup>
import { onClickOutside, onKeyStroke, templateRef, tryOnScopeDispose, useElementSize, useVModel } from '@vueuse/core'

const props = defineProps({ value: Number })
const emit = defineEmits(['input', 'close'])
const size = useVModel(props)
const element = templateRef('panel')
const { width } = useElementSize(element)

onClickOutside(element, () => emit('close'))
onKeyStroke('F2', () => log('F2'))
tryOnScopeDispose(() => log('disposed'))
</script>
