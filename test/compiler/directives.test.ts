/** @jest-environment jsdom */
// Where Vue 2.7's compiler has a bug. What it gets right is compared in api.test.ts and in test/differential.
import { DIALECTS, mount } from './support'

describe.each(Object.entries(DIALECTS))('%s', (_, compile) => {
  const components = { Frame: compile('<p><slot :width="3" /><slot name="foot" :width="4" /></p>') }
  const show = (template: string, data: object) => mount(compile(template), { data, components })
  const textAfter = async (vm: any, state: object) => (await Object.assign(vm, state).$nextTick()).$el.textContent

  test("shows each v-else-if branch's own scoped slot", async () => {
    const branch = (directive: string, name: string) =>
      `<Frame ${directive} #default="{ width }">${name}{{ width }}</Frame>`
    const vm = show(
      `<div>${branch('v-if="n === 1"', 'a')}${branch('v-else-if="n === 2"', 'b')}${branch('v-else', 'c')}</div>`,
      { n: 1 },
    )
    expect([await textAfter(vm, { n: 2 }), await textAfter(vm, { n: 3 })]).toEqual(['b3', 'c3'])
  })

  test('keeps two conditional slots of one name', async () => {
    const vm = show('<Frame><template v-if="a" #foot>a</template><template v-if="!a" #foot>b</template></Frame>', {
      a: true,
    })
    expect([vm.$el.textContent, await textAfter(vm, { a: false })]).toEqual(['a', 'b'])
  })

  test('shows the v-else of a slot-scope template', () => {
    const slot = (directive: string, text: string) =>
      `<template slot="foot" slot-scope="s" ${directive}>${text}{{ s.width }}</template>`
    expect(show(`<Frame>${slot('v-if="s.width > 5"', 'a')}${slot('v-else', 'b')}</Frame>`, {}).$el.textContent).toBe(
      'b4',
    )
  })

  test('passes a slot on through a branch of a slot function', async () => {
    const Middle = {
      ...compile('<Frame><template #foot><b v-if="false" /><slot v-else /></template></Frame>'),
      components,
    }
    const vm = mount(compile('<Middle>{{ n }}</Middle>'), { data: { n: 1 }, components: { Middle } })
    expect(await textAfter(vm, { n: 2 })).toBe('2')
  })

  test('lets v-once see the parameters of its slot', async () => {
    const vm = show('<Frame #default="{ width }"><b v-once>{{ width }}{{ n }}</b>{{ n }}</Frame>', { n: 1 })
    expect(await textAfter(vm, { n: 2 })).toBe('312')
  })

  test('flattens a template branch of a lone loop', () => {
    expect(
      show('<p><b v-for="n in 2" v-if="n > 1">a</b><template v-else><i>b</i>c</template></p>', {}).$el.textContent,
    ).toBe('bca')
  })

  test('applies two v-bind objects', () => {
    const { $el } = show('<p v-bind="{ id: 1 }" v-bind.prop="{ own: 2 }" />', {})
    expect([$el.id, $el.own]).toEqual(['1', 2])
  })

  test.each(['type="checkbox" v-bind="field"', 'v-bind="{ type: \'checkbox\', ...field }"'])(
    'takes the value of a checkbox from %s',
    async (attributes) => {
      const vm = show(`<p><input v-for="field in fields" ${attributes} v-model="picked"></p>`, {
        fields: [{ value: 'a' }, { value: 'b' }],
        picked: ['a'],
      })
      const [first, second] = vm.$el.children
      expect([first.checked, second.checked]).toEqual([true, false])
      Object.assign(second, { checked: true }).dispatchEvent(new Event('change'))
      Object.assign(first, { checked: false }).dispatchEvent(new Event('change'))
      expect(vm.picked).toEqual(['b'])
    },
  )

  test('listens for events that are named like members of Object.prototype', () => {
    const vm = show('<p><b @constructor="n++" @toString="n++" /></p>', { n: 0 })
    for (const type of ['constructor', 'toString']) vm.$el.firstChild.dispatchEvent(new Event(type))
    expect(vm.n).toBe(2)
  })

  test('runs .exact with all four system keys', () => {
    const vm = show('<p @click.ctrl.shift.alt.meta.exact="n++" />', { n: 0 })
    vm.$el.dispatchEvent(new MouseEvent('click', { ctrlKey: true, shiftKey: true, altKey: true, metaKey: true }))
    expect(vm.n).toBe(1)
  })

  test('runs an inline template on the child', () => {
    const Child = { data: () => ({ n: 2 }) }
    const vm = mount(compile('<div><Child inline-template><p><b>{{ n }}</b><i><u /></i></p></Child></div>'), {
      data: { n: 1 },
      components: { Child },
    })
    expect(vm.$el.innerHTML).toBe('<p><b>2</b><i><u></u></i></p>')
  })
})
