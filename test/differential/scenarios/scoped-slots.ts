import type { Scenarios } from '../harness/scenario'
import { click, rerender } from '../harness/steps'

const LIST =
  '<ul><slot name="head" :size="items.length">no head</slot><li v-for="item in items">' +
  '<slot :item="item" :long-name="1">no {{ item }}</slot></li></ul>'
const hosting =
  (template = LIST, rest = {}) =>
  ({ hooks }) => ({
    ...hooks('root'),
    components: { host: { template, data: () => ({ items: ['a', 'b'] }), ...hooks('host'), ...rest } },
  })
const describeSlots = ({ $children: [{ $slots, $scopedSlots }] }) => [
  Object.keys($slots),
  Object.keys($scopedSlots),
  !!$scopedSlots.$stable,
  $scopedSlots.$hasNormal,
]

export default {
  'the host alone renders for what a stable slot reads': {
    template: '<div>{{ other }}<host #default="{ item, longName }"><b>{{ item }}{{ longName }}{{ n }}</b></host></div>',
    data: { n: 0, other: 0 },
    options: hosting(),
    steps: [{ n: 1 }, { other: 1 }, (vm) => vm.$children[0].items.push('c'), describeSlots],
  },
  'slot-scope works on templates and on elements': {
    template:
      '<host><template slot="head" slot-scope="{ size = 9, none = 7 }">{{ size }}{{ none }}</template>' +
      '<b slot-scope="props" v-if="props.item !== hide">{{ props }}</b></host>',
    data: { hide: 'a' },
    options: hosting(),
    steps: [{ hide: 'b' }, rerender, describeSlots],
  },
  'v-slot without props is also in $slots': {
    template: '<host><template #head><b>{{ n }}</b></template><template #scoped="x">x</template>plain</host>',
    data: { n: 0 },
    options: hosting(undefined, {
      render(h) {
        return h('p', [this.$slots.head, this.$slots.scoped, this.$scopedSlots.default()])
      },
    }),
    steps: [describeSlots, { n: 1 }, rerender, describeSlots],
  },
  'slots under v-if, v-for and a bound name come and go': {
    template: `<host><template v-if="n === 1" #head>one</template><template v-else-if="n === 2" #head="{ size }">two {{ size }}</template>
      <template v-for="name in names" #[name]="props">{{ name }}{{ props }}</template></host>`,
    data: { n: 0, names: [] },
    options: hosting(),
    steps: [
      { n: 1 },
      describeSlots,
      { n: 2, names: ['default'] },
      describeSlots,
      { n: 0, names: ['head'] },
      { names: [] },
      describeSlots,
    ],
  },
  'a slot that gives nothing shows the fallback': {
    template:
      '<host><template #head><b v-if="on"/></template><template #default="{ item }"><b v-if="on"/>' +
      '<i v-if="on"/></template></host>',
    data: { on: false },
    options: hosting(),
    steps: [
      ({ $children: [host] }) => [host.$scopedSlots.head(), host.$scopedSlots.default({}), host.$slots.head],
      { on: true },
    ],
  },
  'a slot follows its loop variable': {
    template: '<div><p v-for="label in labels"><host #head>{{ label }}</host></p></div>',
    data: { labels: ['x', 'y'] },
    options: hosting(),
    steps: [{ labels: ['y', 'z'] }],
  },
  'a nested slot follows the outer slot’s props': {
    template: '<host #default="{ item }"><host #head="{ size }">{{ item }}{{ size }}</host></host>',
    options: hosting(),
    steps: [(vm) => vm.$children[0].items.reverse()],
  },
  'v-if and v-else give one host different slots': {
    template: '<div><host v-if="on" #head>yes</host><host v-else #head>no</host></div>',
    data: { on: true },
    options: hosting(),
    steps: [{ on: false }, rerender, { on: true }],
  },
  'a host loses its slots when the other branch has none': {
    template: '<div><host v-if="on" #head>yes</host><host v-else/></div>',
    data: { on: true },
    options: hosting(),
    steps: [{ on: false }, describeSlots, { on: true }],
  },
  'every slot can be handed on': {
    template:
      '<host><template #head="{ size }">{{ size }}{{ n }}</template>' +
      '<template v-if="n" #default="{ item }">{{ item }}{{ n }}</template></host>',
    data: { n: 0 },
    options: hosting(
      '<inner><template v-for="(_, name) in $scopedSlots" #[name]="props">' +
        '<slot :name="name" v-bind="props"/></template></inner>',
      { components: { inner: { template: LIST, data: () => ({ items: [1] }) } } },
    ),
    steps: [{ n: 1 }, { n: 2 }, { n: 0 }],
  },
  '$scopedSlots can be handed on as it is': {
    template: '<host><template #head>{{ n }}</template><b>{{ n }}</b></host>',
    data: { n: 0 },
    options({ hooks }) {
      const inner = { template: LIST, data: () => ({ items: [1] }), ...hooks('inner') }
      return {
        components: {
          host: {
            render(h) {
              return h(inner, { scopedSlots: this.$scopedSlots })
            },
          },
        },
      }
    },
    steps: [{ n: 1 }, { n: 2 }],
  },
  'a plain slot inside a scoped one stays fresh': {
    template: '<host><b>{{ n }}</b></host>',
    data: { n: 0 },
    options: hosting('<inner #head><slot/></inner>', {
      components: { inner: { template: LIST, data: () => ({ items: [] }) } },
    }),
    steps: [{ n: 1 }],
  },
  'v-bind on a slot merges under its attributes': {
    template: '<host #default="props">{{ props }}</host>',
    options: hosting(
      '<p><slot v-bind="{ a: 1, b: 2, \'c-d\': 3 }" b="own" class="k" :style="{ top: 0 }" :e-f="4"/></p>',
    ),
  },
  'slots written as functions may return anything'({ mount, log }) {
    const host = {
      render(h) {
        const nodes = this.$scopedSlots.default({ a: 1 })
        log(nodes)
        return h('p', nodes)
      },
    }
    const results = (h) => [
      'text',
      '',
      0,
      5,
      true,
      null,
      undefined,
      [],
      h('b'),
      h(),
      [h()],
      [h(), h()],
      [[h('b'), 'a'], 'b', null],
    ]
    mount({
      render: (h) =>
        h(
          'div',
          results(h).map((result) => h(host, { scopedSlots: { default: () => result } })),
        ),
    })
  },
  'a slot function gets an object by default, and every argument'({ mount, spy }) {
    const host = {
      render(h) {
        const slot = this.$scopedSlots.default
        return h('p', [slot(), slot(undefined), slot(1, 2)])
      },
    }
    mount({ render: (h) => h(host, { scopedSlots: { default: spy('slot'), off: undefined, $skipped: () => {} } }) })
  },
  'a function as the only child is the default slot'({ mount }) {
    mount({ render: (h) => h('div', [h({ template: '<p><slot :a="1"/></p>' }, [({ a }) => h('b', a)])]) })
  },
  'slots written as functions force an update unless they are $stable': {
    data: { n: 0 },
    options({ hooks }) {
      const [plain, stable] = ['plain', 'stable'].map((name) => ({ template: '<p><slot/></p>', ...hooks(name) }))
      return {
        render(h) {
          const { n } = this
          return h('div', [
            h(plain, { scopedSlots: { default: () => n } }),
            h(stable, { scopedSlots: { default: () => n, $stable: true } }),
          ])
        },
      }
    },
    steps: [{ n: 1 }],
  },
  'a scoped slot wins over plain content of the same name': {
    template: '<host><b slot="head">plain</b><template #head="{ size }">scoped</template></host>',
    options: hosting(),
    steps: [describeSlots],
  },
  'handlers and static trees inside a repeated slot': {
    template:
      '<host #default="{ item }"><p><i><u>static</u></i>' +
      '<button @click="picked = item">{{ picked }}</button></p></host>',
    data: { picked: '' },
    options: hosting(),
    steps: [
      click('button'),
      (vm) => vm.$children[0].items.unshift('z'),
      click('button'),
      (vm) => vm.$children[0].items.pop(),
    ],
  },
  'a renderless component returns its slot': {
    template: '<div><host #default="{ items }"><p v-if="items.length" class="a">{{ items.join() }}</p></host></div>',
    options: hosting(undefined, {
      render() {
        return this.$scopedSlots.default({ items: this.items })
      },
    }),
    steps: [
      (vm) => vm.$children[0].items.pop(),
      (vm) => vm.$children[0].items.pop(),
      (vm) => vm.$children[0].items.push(1),
    ],
  },
} satisfies Scenarios
