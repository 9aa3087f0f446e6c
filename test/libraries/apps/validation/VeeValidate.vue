<template>
  <ValidationObserver v-slot="{ handleSubmit, valid }" slim>
    <form novalidate @submit.prevent="handleSubmit(submit)">
      <ValidationProvider v-slot="{ errors, classes }" name="name" rules="required|min:3">
        <div><label><b>Name</b> <input id="name" v-model="name" :class="classes" /></label><p>{{ errors[0] }}</p></div>
      </ValidationProvider>
      <ValidationProvider v-slot="{ errors }" name="city">
        <div><label><b>City</b> <input id="city" :value="city" required @input="city = $event.target.value" /></label><p>{{ errors[0] }}</p></div>
      </ValidationProvider>
      <button><b>{{ valid ? 'Send' : 'Check' }}</b></button>
    </form>
  </ValidationObserver>
</template>

<script>
export default {
  data: () => ({ name: '', city: '' }),
  methods: {
    submit() {
      log('sent', this.name, this.city)
    },
  },
}
</script>
