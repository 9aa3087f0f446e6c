import Vue from 'vue'
import VueMeta from 'vue-meta'
import { start } from '../start'
import App from './App.vue'

Vue.use(VueMeta)
start(App)
