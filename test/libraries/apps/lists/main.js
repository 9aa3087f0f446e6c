import Vue from 'vue'
import AsyncComputed from 'vue-async-computed'
import { currentPage, start } from '../start'
import multiselect from './Multiselect.vue'
import scroller from './Scroller.vue'

Vue.use(AsyncComputed)
start(currentPage({ multiselect, scroller }))
