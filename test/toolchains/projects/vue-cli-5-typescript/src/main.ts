import Vue from 'vue'
import VueRouter from 'vue-router'
import Vuex from 'vuex'
import App from './App.vue'

Vue.use(VueRouter)
Vue.use(Vuex)

const store = new Vuex.Store({
  state: { name: '' },
  mutations: { rename: (state, name: string) => (state.name = name) },
})
const router = new VueRouter({ routes: [{ path: '/hello', component: () => import('./GreetingView.vue'), props: { word: 'Hello' } }] })

new Vue({ router, store, render: (h) => h(App) }).$mount('#app')
