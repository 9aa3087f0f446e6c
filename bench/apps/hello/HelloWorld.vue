<template>
  <h1>Hello, {{ name }}!</h1>
</template>

<script>
export default {
  data: () => ({ name: 'world' }),
}
</script>
