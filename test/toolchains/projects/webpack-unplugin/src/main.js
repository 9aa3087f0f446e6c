import Vue from 'vue'
import App from './App.vue'

new Vue(App).$mount('#app')
