import { start } from '../start'
import App from './App.jsx'

start(App)
