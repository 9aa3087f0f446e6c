// `framework`, for Vue 3.
import { createApp, nextTick } from 'vue'

export { createApp, nextTick }

export function mount(component, props) {
  const app = createApp(component, props)
  return { vm: app.mount('#stage'), unmount: () => app.unmount() }
}
