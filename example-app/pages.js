import Vue from 'vue'
import BoardPage from './board/BoardPage.vue'
import PageFailed from './shell/PageFailed.vue'
import PageLoading from './shell/PageLoading.vue'

// The playground brings the template compiler with it, so it is fetched on the first visit.
const PlaygroundPage = () => ({
  component: import(/* webpackChunkName: "playground" */ './playground/PlaygroundPage.vue'),
  loading: PageLoading,
  error: PageFailed,
})

export const pages = [
  { hash: '#/', title: 'Board', component: BoardPage },
  { hash: '#/playground', title: 'Playground', component: PlaygroundPage },
]

const address = Vue.observable({ hash: location.hash })
addEventListener('hashchange', () => (address.hash = location.hash))

export const currentPage = () => pages.find((page) => page.hash === address.hash) ?? pages[0]
