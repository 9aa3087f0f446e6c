import { createPinia, PiniaVuePlugin } from 'pinia'
import Vue from 'vue'
import { start } from '../start'
import App from './App.vue'

Vue.use(PiniaVuePlugin)
start(App, { pinia: createPinia().use(({ store }) => ({ label: `the ${store.$id}` })) })
