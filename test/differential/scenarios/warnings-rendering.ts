// Mistakes that show while rendering. Each must warn in development, and leave the same page as in Vue.
import { warning, type View } from '../harness/scenario'
import { click } from '../harness/steps'

const rendering = (render: (h: any) => unknown): View => ({ options: () => ({ render }) })
const showing = (template: string, data: Record<string, unknown> = {}, ...steps: View['steps']): View => ({
  template,
  data,
  steps,
  options: () => ({
    components: { child: { props: ['myProp'], template: '<p>{{ myProp }}<slot v-bind="myProp"/></p>' } },
  }),
})
const inDevelopment = (view: View): View => ({ ...view, developmentOnly: true })
const mounting =
  (html: string, options: object) =>
  ({ Vue, page, attempt }) => {
    page.innerHTML = html
    attempt(() => new Vue({ ...options }).$el)
    // Vue fills the comment that stands for a missing template with its own code.
    for (const node of page.childNodes) if (node instanceof Comment) node.data = ''
  }

export default warning({
  'a name that does not exist': inDevelopment(showing('<p>{{ missing }}</p>')),
  'a handler that does not exist': {
    developmentOnly: true,
    run: ({ mount, find }) => mount({ template: '<div><p @click="missing"/></div>' }) && find('p').click(),
  },
  'a global that templates may not use': inDevelopment(showing('<p>{{ typeof window }}</p>')),
  'data that begins with an underscore': inDevelopment(showing('<p>{{ _a }}</p>', { _a: 1 })),
  'data that begins with a dollar': inDevelopment(showing('<p>{{ $a }}</p>', { $a: 1 })),
  'a missing name in a precompiled template': {
    options: () => ({
      render: Object.assign(
        function (h) {
          return h('p', this.missing)
        },
        { _withStripped: true },
      ),
    }),
  },
  'an unknown element': showing('<div><no-such :a="1">x</no-such></div>'),
  'an unknown element without a hyphen': showing('<div><nosuch/></div>'),
  'an unknown name for is': showing('<component :is="name"/>', { name: 'Missing' }),
  'an unknown directive': ({ mount }) => mount({ template: '<p v-missing="1"/>' }),
  'an unknown filter': showing('<p>{{ 1 | missing }}</p>'),
  'a component that is not one': { template: '<div><child/></div>', options: () => ({ components: { child: 1 } }) },
  'a tag that is a number': rendering((h) => h('div', [h(5)])),
  'a component with nothing to render': ({ Vue, log }) =>
    log(new Vue({ render: (h) => h('div', [h({})]) }).$mount().$el.firstChild),
  'a root with nothing to render': ({ Vue, log }) => log(new Vue().$mount().$el),
  'several roots from a render function': rendering((h) => [h('p'), h('b')]),
  'several roots from a functional root': rendering((h) => h({ functional: true, render: (h) => [h('p'), h('b')] })),
  'duplicate keys at creation': showing('<ul><li v-for="id in ids" :key="id">{{ id }}</li></ul>', { ids: [1, 1] }),
  'duplicate keys in an update': showing(
    '<ul><li v-for="id in ids" :key="id">{{ id }}</li></ul>',
    { ids: [1, 2] },
    { ids: [1, 2, 2] },
    { ids: [2] },
  ),
  'duplicate keys in a list that was empty': showing(
    '<ul><li v-for="id in ids" :key="id"/></ul>',
    { ids: [] },
    { ids: [1, 1] },
  ),
  'an object as a key': showing('<ul><li v-for="row in rows" :key="row"><b/></li></ul>', { rows: [{}] }),
  'observed data for a vnode': {
    data: { own: { attrs: { id: 'a' } } },
    options: () => ({
      render(h) {
        return h('div', [h('p', this.own)])
      },
    }),
  },
  '.native on an element': showing('<div><p @click.native="String"/></div>'),
  'a listener that is undefined at first': showing(
    '<div><p @click="run"><b/></p></div>',
    { run: undefined },
    click('p'),
    { run() {} },
  ),
  'a listener that is null on a component': showing('<child @save="none"/>', { none: null }),
  'a listener that becomes undefined': showing(
    '<div><p @click="run"/></div>',
    { run: () => {} },
    { run: undefined },
    click('p'),
    { run() {} },
  ),
  'a listener that is no function': showing('<div><p @click="text"/></div>', { text: 'a' }, click('p')),
  'v-bind with no object': showing('<p v-bind="1"/>'),
  'v-on with no object': showing('<p v-on="[String]"/>'),
  'v-bind on a slot with no object': showing('<child :my-prop="1" #default="props">x</child>'),
  'a bound attribute name that is no text': showing('<p :[name]="1"/>', { name: 1 }),
  'a bound event name that is undefined': showing('<p @[name]="String"/>', { name: undefined }),
  'a prop in lower case': showing('<child myprop="a"/>'),
  'a multiple select without an array': showing('<select multiple v-model="picked"><option>a</option></select>', {
    picked: 'a',
  }),
  'an async factory that rejects through its callback': rendering((h) =>
    h('div', [h((_, reject) => reject('reason'))]),
  ),
  'a transition with several children': showing('<transition><p/><b/></transition>'),
  'a transition with an unknown mode': showing('<transition mode="both"><p/></transition>'),
  'a transition-group with an unkeyed child': showing('<transition-group><p/><b key="b"/></transition-group>'),
  'a transition-group with an unkeyed list': showing(
    '<transition-group><template v-for="n in 1"><p/></template></transition-group>',
  ),
  'a transition with a duration that is text': showing('<transition appear duration="long"><p/></transition>'),
  'a transition with a duration that is NaN': showing(
    '<transition :duration="{ leave: NaN }"><p v-if="on"/></transition>',
    { on: true },
    { on: false },
  ),
  'keep-alive with a number to include': showing('<keep-alive :include="1"><child/></keep-alive>'),
  'a selector that matches nothing': mounting('', { el: '#none', template: '<p/>' }),
  'mounting on body': mounting('', { el: 'body', template: '<p/>' }),
  'mounting on html': mounting('', { el: 'html', template: '<p/>' }),
  'a template id that matches nothing': mounting('<p id="app"></p>', { el: '#app', template: '#none' }),
  'a template element that is empty': mounting('<p id="app"></p><b id="empty"></b>', {
    el: '#app',
    template: '#empty',
  }),
  'a template that is no text or node': mounting('<p id="app"></p>', { el: '#app', template: { a: 1 } }),
  'a template with several roots': showing('<p>a</p><p>b</p>'),
  'a template with only text': showing('text'),
  'a template with an unclosed tag': showing('<div><span></div>'),
  'a template with an invalid expression': inDevelopment(showing('<p>{{ a + }}</p>')),
  'a template with a stray v-else': showing('<div><p v-else/></div>'),
  'a template with a script tag': showing('<div><script>1</script></div>'),
  'a list of components without keys': showing('<div><child v-for="n in 2"/></div>'),
})
