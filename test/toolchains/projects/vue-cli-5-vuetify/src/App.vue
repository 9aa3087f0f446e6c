<template>
  <v-app>
    <v-main>
      <tally-card />
      <v-btn id="open" color="primary" @click="open = true">Open</v-btn>
      <div id="rippling" v-ripple>Press</div>
      <v-dialog v-model="open" width="300">
        <v-card>
          <p id="result">Hello, <b>{{ name }}</b></p>
          <v-text-field id="name" v-model="name" label="Name" />
        </v-card>
      </v-dialog>
    </v-main>
  </v-app>
</template>

<script>
import TallyCard from '@/components/TallyCard'

export default {
  components: { TallyCard },
  data: () => ({ open: false, name: '' }),
}
</script>

<style lang="sass" scoped>
$gap: 12px
#rippling
  padding: $gap
</style>
