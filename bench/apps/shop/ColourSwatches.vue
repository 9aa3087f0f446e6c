<template>
  <ul class="swatches">
    <li
      v-for="(colour, index) in colours"
      :key="colour"
      :class="['swatch', { chosen: index === chosen }]"
      :style="{ backgroundColor: colour }"
      :title="colour"
      @click="chosen = index"
    ></li>
  </ul>
</template>

<script>
export default {
  props: { colours: Array },
  data: () => ({ chosen: 0 }),
}
</script>
