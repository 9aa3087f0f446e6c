import { start } from '../start'
import App from './App.vue'

localStorage.clear()
start(App)
