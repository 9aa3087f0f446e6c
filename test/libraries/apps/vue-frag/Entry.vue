<template>
  <div v-frag>
    <dt><b>{{ person.name }}</b></dt>
    <dd v-if="showsCity">{{ person.city }}</dd>
  </div>
</template>

<script>
import frag from 'vue-frag'

export default { directives: { frag }, props: ['person', 'showsCity'] }
</script>
