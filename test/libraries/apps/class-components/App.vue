<template>
  <main>
    <Stepper ref="stepper" v-model="count" :label.sync="label" :step="2" />
    <p class="summary"><b>{{ summary }}</b></p>
  </main>
</template>

<script lang="ts">
import { Component, Provide, ProvideReactive, Ref, Vue, Watch } from 'vue-property-decorator'
import Stepper from './Stepper.vue'

declare const log: (...parts: unknown[]) => void

@Component({ components: { Stepper } })
export default class App extends Vue {
  count = 1
  label = 'Crates'

  @Provide() unit = 'kg'
  @ProvideReactive() theme = 'light'
  @Ref() stepper!: Stepper

  get summary() {
    return `${this.label}: ${this.count}`
  }

  @Watch('count', { immediate: true })
  report(count: number, before?: number) {
    log('count', count, before ?? 'at first')
  }
}
</script>
