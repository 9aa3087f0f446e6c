import * as everything from 'vue'
import './main.js'

window.everything = everything
