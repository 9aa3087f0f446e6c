import { extend, ValidationObserver, ValidationProvider } from 'vee-validate'
import { min, required } from 'vee-validate/dist/rules'
import Vue from 'vue'
import Vuelidate from 'vuelidate'
import { currentPage, start } from '../start'
import vee from './VeeValidate.vue'
import vuelidate from './Vuelidate.vue'

extend('required', { ...required, message: 'Give a {_field_}' })
extend('min', { ...min, message: 'At least {length}' })
Vue.component('ValidationObserver', ValidationObserver)
Vue.component('ValidationProvider', ValidationProvider)
Vue.use(Vuelidate)
start(currentPage({ vee, vuelidate }))
