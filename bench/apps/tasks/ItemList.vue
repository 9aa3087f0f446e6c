<template>
  <ul class="list" :class="settings.compact ? 'list-tight' : 'list-loose'">
    <li v-for="(item, index) in items" :key="item.id">
      <slot :item="item" :position="index + 1" />
    </li>
  </ul>
</template>

<script>
export default {
  inject: ['settings'],
  props: { items: { type: Array, default: () => [] } },
}
</script>
