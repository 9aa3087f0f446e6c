<template>
  <article>
    <header><slot name="title" /></header>
    <ul><li v-for="item in items" :key="item"><slot :item="item" /></li></ul>
  </article>
</template>

<script>
export default { props: ['items'] }
</script>
