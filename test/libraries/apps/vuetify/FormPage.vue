<template>
  <v-app>
    <v-form ref="form" v-model="isValid" class="pa-4" @submit.prevent="submit">
      <v-text-field id="name" v-model="form.name" :rules="nameRules" counter="8" outlined>
        <template #label><span><b>Name</b> please</span></template>
        <template #message="{ message }"><span class="problem"><b>{{ message }}</b></span></template>
      </v-text-field>
      <v-radio-group v-model="form.size" row>
        <v-radio v-for="size in ['S', 'M']" :key="size" :value="size">
          <template #label><span :id="size">Size <b>{{ size }}</b></span></template>
        </v-radio>
      </v-radio-group>
      <v-checkbox v-model="form.agrees" label="I agree" :rules="[(value) => value || 'Agree first']" />
      <v-btn id="submit" type="submit" :color="isValid ? 'primary' : ''"><span><b>Submit</b></span></v-btn>
      <v-btn id="reset" @click="$refs.form.reset()">Reset</v-btn>
    </v-form>
  </v-app>
</template>

<script>
export default {
  data: () => ({
    form: { name: '', size: 'S', agrees: false },
    nameRules: [(name) => !!name || 'Give a name', (name) => !name || name.length <= 8 || 'Too long'],
    isValid: false,
  }),
  methods: {
    submit() {
      log(this.$refs.form.validate() ? this.form : 'invalid')
    },
  },
}
</script>
