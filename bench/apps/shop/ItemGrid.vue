<template>
  <ul class="grid" :style="{ gridTemplateColumns: `repeat(${columns}, 1fr)` }">
    <li v-for="(item, index) in items" :key="item.id">
      <slot :item="item" :index="index" />
    </li>
  </ul>
</template>

<script>
export default {
  props: { items: Array, columns: { type: Number, default: 3 } },
}
</script>
