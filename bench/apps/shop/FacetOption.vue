<template>
  <li class="option" :class="{ checked, empty: option.count === 0 }">
    <input :id="option.id" type="checkbox" :checked="checked" @change="$emit('toggle', option.id)" />
    <label :for="option.id"
      >{{ option.label }} <small>({{ option.count }})</small></label
    >
  </li>
</template>

<script>
export default {
  props: { option: Object, checked: Boolean },
  emits: ['toggle'],
}
</script>
