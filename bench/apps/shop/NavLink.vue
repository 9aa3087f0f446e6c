<template>
  <a class="link" :class="{ active }" :href="href" :aria-current="active ? 'page' : null"><slot /></a>
</template>

<script>
export default {
  props: { href: { type: String, required: true }, active: Boolean },
}
</script>
