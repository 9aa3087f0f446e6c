import { mount } from 'framework'
import HelloWorld from './HelloWorld.vue'

mount(HelloWorld)
