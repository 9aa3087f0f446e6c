import Vue from 'vue'
import VueI18n from 'vue-i18n'
import { start } from '../start'
import App from './App.vue'

Vue.use(VueI18n)

const i18n = new VueI18n({
  locale: 'en',
  silentTranslationWarn: true,
  messages: {
    en: { apples: 'no apples | one apple | {count} apples', terms: '{who} accepts {what}', hello: 'Hello, {name}' },
    de: { apples: 'keine Äpfel | ein Apfel | {count} Äpfel', terms: '{what} akzeptiert {who}', hello: 'Hallo, {name}' },
  },
  numberFormats: { en: { money: { style: 'currency', currency: 'EUR' } }, de: { money: { style: 'currency', currency: 'EUR' } } },
})

start(App, { i18n })
