<template>
  <li><slot /> <slot name="price" :price="name.length" /> <a @click="$emit('remove')"><s>Remove</s></a></li>
</template>

<script>
export default { name: 'BasketItem', props: { name: String } }
</script>
