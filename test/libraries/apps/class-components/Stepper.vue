<template>
  <div :class="theme">
    <input v-model="ownLabel" />
    <button @click="increase"><b>+{{ step }}</b> {{ unit }} from {{ startedAt }}, {{ clicks }} clicks</button>
  </div>
</template>

<script lang="ts">
import Component, { mixins } from 'vue-class-component'
import { Emit, Inject, InjectReactive, Model, Prop, PropSync, Vue } from 'vue-property-decorator'

@Component
class CountsClicks extends Vue {
  clicks = 0
}

@Component
export default class Stepper extends mixins(CountsClicks) {
  @Model('change', { type: Number }) count!: number
  @Prop({ default: 1 }) step!: number
  @PropSync('label') ownLabel!: string
  @Inject() unit!: string
  @InjectReactive() theme!: string

  // Fields are collected on a stand-in for the instance, which must have its props, injections and public members.
  startedAt = `${this.count}${this.unit}`
  seen = [this.$props.step, this.$attrs, Object.keys(this.$listeners), this.$parent.$options.name, !!this.$slots]

  @Emit('change')
  increase() {
    this.clicks++
    return this.count + this.step
  }
}
</script>
