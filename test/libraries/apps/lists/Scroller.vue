<template>
  <RecycleScroller v-slot="{ item }" :items="rows" :item-size="20" :buffer="0" style="height: 50px">
    <div class="row" style="height: 20px">Row <b>{{ item.id }}</b> <i>{{ item.note }}</i></div>
  </RecycleScroller>
</template>

<script>
import { RecycleScroller } from 'vue-virtual-scroller'

export default {
  components: { RecycleScroller },
  data: () => ({ rows: Array.from({ length: 1000 }, (_, id) => ({ id, note: '' })) }),
}
</script>
