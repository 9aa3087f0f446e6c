import { start } from '../start'
import App from './App.vue'

start(App)
