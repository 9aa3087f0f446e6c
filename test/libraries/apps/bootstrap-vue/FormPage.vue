<template>
  <b-form class="p-3" novalidate @submit.prevent="submit">
    <b-form-group label-for="name" :state="state">
      <template #label><span><b>Name</b> ({{ form.name.length }})</span></template>
      <b-form-input id="name" v-model="form.name" :state="state" trim />
      <template #invalid-feedback><p class="problem"><b>{{ problem }}</b></p></template>
    </b-form-group>
    <b-form-checkbox-group v-model="form.topics">
      <b-form-checkbox v-for="topic in ['Art', 'Maps']" :key="topic" :value="topic"><span><u>{{ topic }}</u></span></b-form-checkbox>
    </b-form-checkbox-group>
    <b-form-tags v-model="form.tags" input-id="tags" />
    <b-button id="submit" type="submit" variant="primary">Submit</b-button>
  </b-form>
</template>

<script>
export default {
  data: () => ({ form: { name: '', topics: [], tags: [] }, wasSubmitted: false }),
  computed: {
    problem: ({ form }) => (!form.name ? 'Give a name' : form.name.length > 8 ? 'Too long' : ''),
    state: ({ wasSubmitted, problem }) => (wasSubmitted ? !problem : null),
  },
  methods: {
    submit() {
      this.wasSubmitted = true
      log(this.problem ? 'invalid' : this.form)
    },
  },
}
</script>
