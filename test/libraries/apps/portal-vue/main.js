import PortalVue from 'portal-vue'
import Vue from 'vue'
import { start } from '../start'
import App from './App.vue'

Vue.use(PortalVue)
start(App)
