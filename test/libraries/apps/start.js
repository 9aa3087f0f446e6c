import Vue from 'vue'

Vue.config.productionTip = false

/** Looks at a tree without opening any block. */
function hasBlocks(vnode) {
  if (!vnode) return false
  return !!vnode.shape || hasBlocks(vnode.componentInstance?._vnode) || !!vnode.children?.some(hasBlocks)
}

export function start(App, options) {
  const root = new Vue({ ...options, render: (h) => h(App) }).$mount('#app')
  window.app = root.$children[0]
  window.describeApp = () => ({ runsOnOriel: typeof root._B === 'function', hasBlocks: hasBlocks(root._vnode) })
}

/** For an app of several pages, of which the address names one. */
export const currentPage = (pages) => pages[location.pathname.slice(1)]
