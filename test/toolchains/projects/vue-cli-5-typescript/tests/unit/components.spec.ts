import { mount, shallowMount } from '@vue/test-utils'
import TallyCard from '@/components/TallyCard.vue'
import GreetingView from '@/GreetingView.vue'

it('runs on Oriel', () => {
  expect(require('vue/package.json').name).toBe('oriel')
})

it('greets', () => {
  const wrapper = shallowMount(GreetingView, { propsData: { word: 'Hi' }, mocks: { $store: { state: { name: 'Ada' } } } })
  expect(wrapper.text()).toBe('Hi, Ada')
})

it('counts', async () => {
  const wrapper = mount(TallyCard)
  await wrapper.find('.add').trigger('click')
  expect(wrapper.find('output').text()).toBe('1')
})

it('compiles a string slot', () => {
  expect(mount({ template: '<p><slot /></p>' }, { slots: { default: '<b>{{ 1 + 1 }}</b>' } }).text()).toBe('2')
})
