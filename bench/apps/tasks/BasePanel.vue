<template>
  <section class="panel" :class="{ muted, compact: settings.compact }">
    <header class="panel-header">
      <h2>{{ title }}</h2>
      <slot name="aside" />
    </header>
    <div v-show="open" class="panel-body">
      <slot />
    </div>
    <footer class="panel-footer">
      <slot name="footer" />
    </footer>
  </section>
</template>

<script>
export default {
  inject: ['settings'],
  props: { title: String, muted: Boolean },
  data: () => ({ open: true }),
}
</script>
