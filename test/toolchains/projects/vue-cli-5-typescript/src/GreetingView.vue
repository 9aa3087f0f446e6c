<template>
  <p id="result">{{ word }}, <b>{{ name }}</b></p>
</template>

<script lang="ts">
import { Component, Prop, Vue } from 'vue-property-decorator'

@Component
export default class GreetingView extends Vue {
  @Prop(String) readonly word!: string

  get name(): string {
    return this.$store.state.name
  }
}
</script>
