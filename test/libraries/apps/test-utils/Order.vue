<template>
  <form @submit.prevent="$emit('order', { ...order })">
    <h1><b>{{ $t('title') }}</b> {{ $route.path }} {{ $store.state.user }} {{ shop }}</h1>
    <p><label>Name <input v-model.lazy="order.name" @keyup.esc="order.name = ''" /></label></p>
    <p><input v-model="order.isGift" type="checkbox" /></p>
    <select v-model="order.size"><option v-for="size in [1, 2]" :key="size" :value="size">{{ size }}</option></select>
    <nav><router-link to="/help"><span><b>Help</b></span></router-link></nav>
  </form>
</template>

<script>
export default { inject: ['shop'], data: () => ({ order: { name: '', isGift: false, size: 1 } }) }
</script>
