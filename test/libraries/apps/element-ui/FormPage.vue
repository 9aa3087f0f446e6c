<template>
  <el-form ref="form" :model="form" :rules="rules" label-width="auto">
    <el-form-item prop="name">
      <span slot="label"><b>Name</b> ({{ form.name.length }})</span>
      <el-input id="name" v-model.trim="form.name">
        <template #append><span><i>max</i> 8</span></template>
      </el-input>
      <template #error="{ error }"><p class="problem"><b>{{ error }}</b></p></template>
    </el-form-item>
    <el-form-item label="Age" prop="age"><el-input-number v-model="form.age" /></el-form-item>
    <el-form-item label="Topics" prop="topics">
      <el-checkbox-group v-model="form.topics">
        <el-checkbox v-for="topic in ['Art', 'Maps']" :key="topic" :label="topic"><span><u>{{ topic }}</u></span></el-checkbox>
      </el-checkbox-group>
    </el-form-item>
    <el-form-item label="Post"><el-switch v-model="form.post" /></el-form-item>
    <el-button id="submit" type="primary" @click="submit">Submit</el-button>
    <el-button id="reset" @click="$refs.form.resetFields()">Reset</el-button>
  </el-form>
</template>

<script>
export default {
  data: () => ({
    form: { name: '', age: 30, topics: [], post: false },
    rules: {
      name: [{ required: true, message: 'Give a name' }, { max: 8, message: 'Too long' }],
      topics: { type: 'array', required: true, message: 'Choose a topic', trigger: 'change' },
    },
  }),
  methods: {
    submit() {
      this.$refs.form.validate((isValid) => log(isValid ? this.form : 'invalid'))
    },
  },
}
</script>
