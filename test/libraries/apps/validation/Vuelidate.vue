<template>
  <form>
    <div v-for="(guest, index) in $v.guests.$each.$iter" :key="index">
      <input :id="`guest${index}`" v-model="guest.name.$model" />
      <p v-if="guest.$error"><b>{{ guest.name.isFree ? `At least ${guest.name.$params.minLength.min}` : 'Taken' }}</b></p>
    </div>
    <output><b>{{ $v.$invalid ? 'invalid' : 'valid' }}</b></output>
  </form>
</template>

<script>
import { minLength, required } from 'vuelidate/lib/validators'

const isFree = (name) => new Promise((resolve) => setTimeout(resolve, 50, name !== 'Omar'))

export default {
  data: () => ({ guests: [{ name: 'Ines' }] }),
  validations: { guests: { $each: { name: { required, minLength: minLength(3), isFree } } } },
}
</script>
