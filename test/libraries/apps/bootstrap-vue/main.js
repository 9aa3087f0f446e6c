import { BootstrapVue } from 'bootstrap-vue/dist/bootstrap-vue.common'
import Vue from 'vue'
import { currentPage, start } from '../start'
import date from './DatePage.vue'
import dialog from './DialogPage.vue'
import form from './FormPage.vue'
import menu from './MenuPage.vue'
import select from './SelectPage.vue'
import table from './TablePage.vue'
import tabs from './TabsPage.vue'

Vue.use(BootstrapVue)
start(currentPage({ date, dialog, form, menu, select, table, tabs }))
