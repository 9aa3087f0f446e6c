<template>
  <section><input id="draft" /><router-view /></section>
</template>

<script>
export default {
  name: 'Notes',
  created: () => log('created'),
  activated: () => log('activated'),
  deactivated: () => log('deactivated'),
}
</script>
