import { change, THROWS, type Differences } from './difference'

export default {
  'a render that changes no style writes none': {
    async run({ mount, find }) {
      const vm = mount({ data: { n: 0, top: '1px' }, template: '<div><p :style="{ top }">{{ n }}</p></div>' })
      find('p').style.top = '9px'
      await change(vm, { n: 1 })
      return find('p').style.top
    },
    vue: '1px',
    oriel: '9px',
  },
  'v-show outlasts a bound or static display': {
    async run({ mount }) {
      const template =
        `<div>{{ n }}<p v-show="false" :style="{ display: 'flex', top: n + 'px' }"/>` +
        `<p v-show="false" style="display: flex"/></div>`
      const vm = await change(mount({ data: { n: 0 }, template }), { n: 1 })
      return [...vm.$el.children].map((element) => element.style.display)
    },
    vue: ['flex', 'flex'],
    oriel: ['none', 'none'],
  },
  'v-show brings back the display that is bound by then': {
    async run({ mount }) {
      const vm = mount({ data: { on: false, display: 'flex' }, template: '<p v-show="on" :style="{ display }"/>' })
      return (await change(vm, { display: 'grid' }, { on: true })).$el.style.display
    },
    vue: 'flex',
    oriel: 'grid',
  },
  'a reused element loses draggable and its kin': {
    async run({ mount }) {
      const template = '<p v-if="on" draggable="true" contenteditable="true" spellcheck="false"/><p v-else id="b"/>'
      return (await change(mount({ data: { on: true }, template }), { on: false })).$el.getAttributeNames()
    },
    vue: ['draggable', 'contenteditable', 'spellcheck', 'id'],
    oriel: ['id'],
  },
  'of three nested roots, the middle one’s style beats the innermost': {
    async run({ mount }) {
      const inner = { template: '<p :style="{ top: `3px` }"/>' }
      const middle = { template: '<inner :style="{ top: `2px` }"/>', components: { inner } }
      return mount({ template: '<middle :style="{ left: 0 }"/>', components: { middle } }).$el.style.top
    },
    vue: '3px',
    oriel: '2px',
  },
  'a reorder moves the fewest nodes': {
    async run({ mount, find }) {
      const vm = mount({ data: { ids: [...'abcde'] }, template: '<p><input v-for="id in ids" :key="id" :id="id"></p>' })
      find('#a').focus()
      await change(vm, { ids: [...'deabc'] })
      const before = document.activeElement.id
      await change(vm, { ids: [...'abcde'] })
      return [before, document.activeElement.id]
    },
    vue: ['a', ''],
    oriel: ['a', 'a'],
  },
  'a new sibling arrives although its neighbour was moved away': {
    async run({ mount, find, page }) {
      const vm = mount({ data: { ids: ['b'] }, template: '<p><i v-for="id in ids" :key="id">{{ id }}</i></p>' })
      page.append(find('i'))
      return (await change(vm, { ids: ['a', 'b'] })).$el.textContent
    },
    vue: '',
    oriel: 'a',
  },
  'HTML passed through a slot inside a component’s foreignObject is HTML': {
    run({ mount, find }) {
      const note = {
        template: '<foreignObject><bubble><p/></bubble></foreignObject>',
        components: { bubble: { template: '<div><slot/></div>' } },
      }
      mount({ template: '<svg><note/></svg>', components: { note } })
      return find('p') instanceof HTMLElement
    },
    vue: false,
    oriel: true,
  },
  'an object without a prototype is shown as JSON': {
    run: ({ mount }) => mount({ data: { map: Object.create(null) }, template: '<p>{{ map }}</p>' }).$el.textContent,
    vue: '',
    oriel: '{}',
  },
  'v-for over a fraction or a negative number gives the whole numbers in range': {
    run: ({ mount }) =>
      [2.5, -1].map(
        (size) => mount({ data: { size }, template: '<p>a<b v-for="n in size">{{ n }}</b></p>' }).$el.textContent,
      ),
    vue: ['', ''],
    oriel: ['a12', 'a'],
  },
  'an element with an undefined listener can be removed': {
    run: ({ mount }) => mount({ data: { none: undefined }, template: '<div><p @click="none"/></div>' }).$destroy(),
    vue: THROWS,
    oriel: undefined,
  },
  'v-model does not take a date for an empty object': {
    run: ({ mount }) =>
      mount({ data: { picked: new Date(0) }, template: '<input type="radio" v-model="picked" :value="{}">' }).$el
        .checked,
    vue: true,
    oriel: false,
  },
} satisfies Differences
