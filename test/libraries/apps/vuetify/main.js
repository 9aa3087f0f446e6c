import Vue from 'vue'
import Vuetify from 'vuetify'
import { currentPage, start } from '../start'
import date from './DatePage.vue'
import dialog from './DialogPage.vue'
import form from './FormPage.vue'
import menu from './MenuPage.vue'
import select from './SelectPage.vue'
import table from './TablePage.vue'
import tabs from './TabsPage.vue'

Vue.use(Vuetify)
start(currentPage({ date, dialog, form, menu, select, table, tabs }), { vuetify: new Vuetify({ icons: { iconfont: 'mdiSvg' } }) })
