// The keyed table as a library would write it: no template, so no contender's compiler has a say.
import { mount } from 'framework'
import { defineScenario } from '../shared/scenario.js'
import { onThousand, size } from '../table/steps.js'
import tableLogic from '../table/table-logic.js'

const Icon = {
  functional: true,
  props: { name: String },
  render: (h, { props }) => h('span', { class: ['icon', `icon-${props.name}`], attrs: { 'aria-hidden': 'true' } }),
}

const RowLink = {
  props: { action: String },
  render(h) {
    return h('a', { class: this.action, on: { click: () => this.$emit('follow') } }, this.$scopedSlots.default())
  },
}

const Table = {
  mixins: [tableLogic],
  methods: {
    renderButton(id) {
      return this.$createElement('button', { attrs: { id, type: 'button' }, on: { click: this[id] } }, id)
    },
    renderRow(row) {
      const h = this.$createElement
      const remove = h(RowLink, { props: { action: 'remove' }, on: { follow: () => this.remove(row.id) } }, [
        h(Icon, { props: { name: 'remove' } }),
      ])
      const select = h('a', { class: 'select', on: { click: () => this.select(row.id) } }, row.label)
      return h('tr', { key: row.id, class: { danger: row.id === this.selected } }, [
        h('td', { staticClass: 'col-md-1' }, row.id),
        h('td', { class: 'col-md-4' }, [select]),
        h('td', { class: 'col-md-1' }, [remove]),
        h('td', { class: 'col-md-6', style: { opacity: row.id % 2 ? 1 : 0.5 } }),
      ])
    },
  },
  render(h) {
    return h('div', { class: 'container' }, [
      h('header', ['create', 'append', 'update', 'swap', 'clear'].map(this.renderButton)),
      h('table', { class: 'table' }, [h('tbody', this.rows.map(this.renderRow))]),
    ])
  },
}

mount(Table, { size })
defineScenario(onThousand)
