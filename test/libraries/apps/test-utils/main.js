import * as utilities from '@vue/test-utils'
import Vue from 'vue'
import VueRouter from 'vue-router'
import Vuex from 'vuex'
import { start } from '../start'
import Basket from './Basket.vue'
import Counter from './Counter.vue'
import Heading from './Heading.vue'
import Item from './Item.vue'
import Order from './Order.vue'

// The tests' own code runs in the page, and finds these as globals.
Object.assign(window, utilities, { Vue, VueRouter, Vuex, Basket, Counter, Heading, Item, Order })
start(Counter)
