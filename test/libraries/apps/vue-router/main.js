import Vue from 'vue'
import VueRouter from 'vue-router'
import { start } from '../start'
import App from './App.vue'
import Notes from './Notes.vue'
import Person from './Person.vue'

const page = (text) => ({ render: (h) => h('h1', text) })

Vue.use(VueRouter)

const router = new VueRouter({
  mode: 'history',
  routes: [
    { path: '/', components: { default: page('Home'), side: page('Side') } },
    { path: '/people/:id', component: Person, props: true, beforeEnter: (_to, _from, next) => next(log('beforeEnter')) },
    { path: '/notes', component: Notes, children: [{ path: '', component: page('All notes') }, { path: 'old', component: page('Old notes') }] },
    { path: '/lazy', component: () => import('./Lazy.vue') },
    { path: '/secret', component: page('Secret') },
  ],
})

router.beforeEach((to, _from, next) => next(to.path === '/secret' ? false : undefined))
router.afterEach((to) => log('arrived', to.fullPath))
start(App, { router })
