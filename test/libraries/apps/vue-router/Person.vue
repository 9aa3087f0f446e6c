<template>
  <section><h1>Person {{ id }}</h1></section>
</template>

<script>
export default {
  props: ['id'],
  beforeRouteEnter(_to, _from, next) {
    log('beforeRouteEnter')
    next((vm) => log('entered', vm.id))
  },
  beforeRouteUpdate(to, _from, next) {
    next(log('beforeRouteUpdate', this.id, to.params.id))
  },
  beforeRouteLeave(_to, _from, next) {
    next(log('beforeRouteLeave', this.id))
  },
  destroyed: () => log('destroyed'),
}
</script>
