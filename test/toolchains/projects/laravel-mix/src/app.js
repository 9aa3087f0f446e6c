window.Vue = require('vue').default

Vue.component('tally-card', require('./components/TallyCard.vue').default)
new Vue({ el: '#app', data: { name: '' } })
