import { describeInChromium } from '../support/chromium'
import { useApps } from './support/scenarios'
import type { Session } from './support/session'

// Globals of the page.
declare const mount, shallowMount, createLocalVue, createWrapper, RouterLinkStub, Vue, VueRouter, Vuex
declare const Basket, Counter, Heading, Item, Order

describeInChromium('@vue/test-utils', () => {
  const scenario = useApps(['test-utils'])

  /** The function runs in the page. */
  const check = (title: string, work: () => unknown, expected: unknown) =>
    scenario('test-utils', title, async (user: Session) => expect(await user.run(`(${work})()`)).toEqual(expected))

  check(
    'find sees inside blocks, before and after updates',
    async () => {
      const wrapper = mount(Basket)
      const count = wrapper.get('header p [data-test=count]')
      const seen = [count.text(), wrapper.findAll('li .price b').length, wrapper.vm.$refs.count === count.element]
      await wrapper.find('li s').trigger('click')
      seen.push(
        count.text(),
        wrapper.findAll('.label i').wrappers.map((label) => label.text()),
      )
      await wrapper.find('li s').trigger('click')
      return [...seen, wrapper.classes(), wrapper.get('footer button').attributes(), wrapper.find('li').exists()]
    },
    ['2 items', 2, true, '1 items', ['rye'], ['basket', 'empty'], { disabled: 'disabled' }, false],
  )

  check(
    'findComponent finds by definition and by name, functional components too',
    () => {
      const wrapper = mount(Basket)
      return [
        wrapper.findAllComponents(Item).wrappers.map((item) => item.props()),
        wrapper.findComponent({ name: 'BasketItem' }).vm === wrapper.vm.$refs.items[0],
        wrapper.get('ul').findComponent(Item).text(),
        wrapper.findComponent(Heading).attributes('aria-level'),
        wrapper.findComponent(Counter).exists(),
        createWrapper(wrapper.vm.$refs.items[1]).get('b').text(),
      ]
    },
    [[{ name: 'tea' }, { name: 'rye' }], true, 'tea 3 Remove', '2', false, '3'],
  )

  check(
    'setProps, setData, emitted, isVisible and destroy work',
    async () => {
      const wrapper = mount(Basket, {
        propsData: { owner: 'Ines' },
        attachTo: document.body.appendChild(document.createElement('p')),
      })
      const seen = [wrapper.get('.saved b').isVisible()]
      await wrapper.setProps({ owner: 'Omar' })
      await wrapper.setData({ isSaved: true, prices: { each: 5 } })
      await wrapper.get('footer button').trigger('click')
      seen.push(
        wrapper.get('.saved b').isVisible(),
        wrapper.get('[role=heading]').text(),
        wrapper.vm.total,
        wrapper.emitted('buy'),
      )
      wrapper.destroy()
      return [...seen, wrapper.exists(), wrapper.element.isConnected]
    },
    [false, true, 'Basket of Omar', 11, [[2]], false, false],
  )

  check(
    'shallowMount stubs the components inside blocks, and renders their default slots',
    async () => {
      const wrapper = shallowMount(Basket)
      wrapper.findComponent(Item).vm.$emit('remove')
      await Vue.nextTick()
      const counter = shallowMount(Counter, { propsData: { start: 1 } })
      return [
        wrapper.get('ul').element.innerHTML,
        wrapper.get('header').element.firstChild.localName,
        counter.findComponent(Item).exists(),
      ]
    },
    ['<item-stub name="rye"><span class="label"><i>rye</i></span></item-stub>', 'heading-stub', true],
  )

  check(
    'a stub may be a template, or be asked for by name',
    () => {
      const wrapper = mount(Basket, {
        stubs: { Item: { props: ['name'], template: '<li>{{ name }}!</li>' }, Heading: true },
      })
      return [wrapper.get('ul').text(), wrapper.get('header heading-stub').text()]
    },
    ['tea!rye!', 'Basket of Mei'],
  )

  check(
    'slots and scoped slots may be strings, components or functions',
    async () => {
      const texts = []
      for (const slot of [
        '<p class="total"><b>{{ props.total }}</b> <i>to pay</i></p>',
        '<p class="total" slot-scope="{ total }"><b>{{ total }}</b> to pay</p>',
        function (this: any, { total }) {
          return this.$createElement('p', { class: 'total' }, `${total} to pay`)
        },
      ]) {
        const wrapper = mount(Basket, {
          slots: { note: ['<aside><b>Free</b> <i>post</i></aside>', Counter] },
          scopedSlots: { default: slot },
        })
        await wrapper.setData({ items: ['tea'] })
        texts.push(
          ['aside', 'footer > div:last-of-type', '.total'].map((selector) => wrapper.get(selector).text()).join(),
        )
      }
      return texts
    },
    Array(3).fill('Free post,Count 0,4 to pay'),
  )

  check(
    'a functional template and a script setup component can be mounted',
    async () => {
      const counter = mount(Counter)
      await counter.get('button').trigger('click')
      const heading = mount(Heading, { propsData: { level: 3 }, slots: { default: 'Title' } })
      return [counter.get('b').text(), counter.findComponent(Item).props('name'), heading.element.outerHTML]
    },
    ['1', 'first', '<div role="heading" aria-level="3"><span>Title</span></div>'],
  )

  check(
    'mocks, provide and the setters of form controls work',
    async () => {
      const mocks = { $t: (key) => key.toUpperCase(), $route: { path: '/order' }, $store: { state: { user: 'Mei' } } }
      const wrapper = mount(Order, { mocks, provide: { shop: 'Corner' }, stubs: { RouterLink: RouterLinkStub } })
      await wrapper.get('label input').setValue('Omar')
      await wrapper.get('[type=checkbox]').setChecked()
      await wrapper.findAll('option').at(1).setSelected()
      await wrapper.trigger('submit')
      await wrapper.get('label input').trigger('keyup.esc')
      wrapper.vm.$route.path = '/done'
      await wrapper.trigger('submit')
      return [
        wrapper.get('h1').text(),
        wrapper.emitted('order').flat(),
        wrapper.findComponent(RouterLinkStub).props('to'),
      ]
    },
    [
      'TITLE /done Mei Corner',
      [
        { name: 'Omar', isGift: true, size: 2 },
        { name: '', isGift: true, size: 2 },
      ],
      '/help',
    ],
  )

  check(
    'createLocalVue keeps plugins and mixins from the global constructor',
    async () => {
      const localVue = createLocalVue()
      localVue.use(Vuex)
      localVue.use(VueRouter)
      localVue.mixin({ methods: { $t: () => 'Local' } })
      const store = new Vuex.Store({ state: { user: 'Ines' } })
      const wrapper = mount(Order, {
        localVue,
        store,
        router: new VueRouter({ mode: 'abstract' }),
        provide: { shop: '' },
      })
      await wrapper.get('nav b').trigger('click')
      await Vue.nextTick()
      return [wrapper.get('h1').text(), '$route' in Vue.prototype, Vue.component('RouterLink'), Vue.options.methods]
    },
    ['Local /help Ines', false, undefined, undefined],
  )

  scenario('test-utils', 'html() gives what snapshots taken on Vue hold', async (user) => {
    for (const way of ['mount', 'shallowMount']) {
      for (const component of ['Basket', 'Counter'])
        expect(await user.run(`${way}(${component}).html()`)).toContain('<b>')
    }
  })
})
