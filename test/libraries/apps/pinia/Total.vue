<template>
  <p class="total"><input id="net" v-model.number="net" /> <b>{{ total }}</b></p>
</template>

<script setup>
import { storeToRefs } from 'pinia'
import { useCart, usePrices } from './stores'

const cart = useCart()
const { total } = storeToRefs(cart)
const { net } = storeToRefs(usePrices())

cart.$subscribe(({ type }) => log('changed', type))
cart.$onAction(({ name, after }) => after((result) => log(name, result)))
</script>
