import Vue from 'vue'
import Vuex from 'vuex'
import { start } from '../start'
import App from './App.vue'
import Wishes from './wishes.ts'

Vue.use(Vuex)

const cart = {
  namespaced: true,
  state: () => ({ lines: {} }),
  getters: { total: ({ lines }, _getters, root) => Object.values(lines).reduce((sum, count) => sum + count * root.price, 0) },
  mutations: {
    add: ({ lines }, name) => Vue.set(lines, name, (lines[name] ?? 0) + 1),
    drop: ({ lines }, name) => Vue.delete(lines, name),
  },
  actions: { add: ({ commit }, name) => Promise.resolve().then(() => commit('add', name)) },
}

const store = new Vuex.Store({
  strict: true,
  state: { price: 3 },
  mutations: { setPrice: (state, price) => (state.price = price) },
  modules: { cart, wishes: Wishes },
})

store.watch((_state, getters) => getters['cart/total'], (total) => log('total', total))
Vue.config.errorHandler = (error) => log('error', error.message)
start(App, { store })
