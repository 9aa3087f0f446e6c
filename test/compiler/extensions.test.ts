/** @jest-environment jsdom */
// The `modules` and `directives` options, used as published plugins and projects' configs use them.
import { DIALECTS, mount, oracle } from './support'

const { compile } = require('oriel/compiler')
const { compileTemplate } = require('oriel/compiler-sfc')

const CASES: Record<string, [options: object, template: string, html: string]> = {
  'removes test attributes': [
    {
      modules: [
        {
          preTransformNode(element: any) {
            if (!Object.prototype.hasOwnProperty.call(element.attrsMap, 'data-test')) return element
            delete element.attrsMap['data-test']
            element.attrsList = element.attrsList.filter(({ name }: any) => name !== 'data-test')
            return element
          },
        },
      ],
    },
    '<p><b data-test="a" id="b">{{ a }}</b></p>',
    '<p><b id="b">1</b></p>',
  ],
  'adds a condition and a class through attrsMap': [
    {
      modules: [
        {
          preTransformNode: ({ tag, attrsMap }: any) =>
            void (tag === 'b' && Object.assign(attrsMap, { 'v-if': 'a', class: 'c' })),
        },
      ],
    },
    '<p><b id="b" /></p>',
    '<p><b id="b" class="c"></b></p>',
  ],
  'adds a bound attribute': [
    { modules: [{ transformNode: (element: any) => void element.attrsList.push({ name: ':lang', value: 'a + 1' }) }] },
    '<p id="a"><b /></p>',
    '<p id="a" lang="2"><b lang="2"></b></p>',
  ],
  'sets a field before the attributes are read': [
    { modules: [{ preTransformNode: (element: any) => void (element.classBinding = 'names.b') }] },
    '<p id="a" />',
    '<p id="a" class="hashed"></p>',
  ],
  'turns classes into code': [
    { modules: [{ transformNode: (element: any) => void (element.staticClass &&= `names[${element.staticClass}]`) }] },
    '<p><b class="b">{{ a }}</b></p>',
    '<p><b class="hashed">1</b></p>',
  ],
  'rewrites attributes and texts': [
    {
      modules: [
        {
          postTransformNode({ attrs = [], children }: any) {
            for (const attribute of attrs) attribute.value = `"/" + ${attribute.value}`
            for (const child of children) if (child.type === 3) child.text = child.text.trim()
            for (const child of children) if (child.type === 2) child.expression += ' + a'
          },
        },
      ],
    },
    '<p><a href="x"> y </a><b>{{ a }}</b></p>',
    '<p><a href="/x">y</a><b>11</b></p>',
  ],
  'renames an element': [
    { modules: [{ postTransformNode: (element: any) => void (element.tag = element.tag.replace('view', 'div')) }] },
    '<view><view>{{ a }}</view></view>',
    '<div><div>1</div></div>',
  ],
  'generates data and wraps code': [
    {
      modules: [
        { genData: ({ tag }: any) => (tag === 'b' ? 'domProps:{title:a},' : '') },
        { transformCode: ({ tag }: any, code: string) => (tag === 'i' ? `_c('u',{attrs:{id:a}},[${code}])` : code) },
      ],
    },
    '<p><b id="b" /><i>{{ a }}</i></p>',
    '<p><b id="b" title="1"></b><u id="1"><i>1</i></u></p>',
  ],
  'compiles a directive away': [
    {
      directives: {
        t(element: any, { value }: any) {
          element.props = [...(element.props ?? []), { name: 'textContent', value: `_s(names[${value}])` }]
          element.children = []
        },
      },
    },
    `<p><b v-t="'b'"><i>old</i></b></p>`,
    '<p><b>hashed</b></p>',
  ],
  'replaces a built-in directive': [
    {
      directives: {
        html: (element: any, { value }: any) =>
          void (element.props = [{ name: 'innerHTML', value: `escape(${value})` }]),
      },
    },
    `<p><b v-html="'<i>'" /></p>`,
    '<p><b>&lt;i&gt;</b></p>',
  ],
}

const state = () => ({
  data: { a: 1, names: { b: 'hashed' } },
  methods: { escape: (text: string) => text.replace('<', '&lt;') },
})

const byVue = (template: string, options: object) => {
  const { render, staticRenderFns } = oracle.compile(template, options)
  return { render: new Function(render), staticRenderFns: staticRenderFns.map((body: string) => new Function(body)) }
}

describe.each(Object.entries({ ...DIALECTS, "Vue 2.7's code": byVue }))('%s', (_, compileWith) => {
  test.each(Object.entries(CASES))('%s', (_name, [options, template, html]) => {
    expect(mount(compileWith(template, options), state()).$el.outerHTML).toBe(html)
  })
})

test('calls the hooks in the order of Vue 2.7, with the same view of each element', () => {
  const [ours, theirs] = [compile, oracle.compile].map((compileWith) => {
    const calls: unknown[] = []
    const hook =
      (name: string) =>
      ({ tag, attrsList, children, key, staticClass, attrs, rawAttrsMap }: any) =>
        void calls.push([
          name,
          tag,
          attrsList.map(({ name }: any) => name),
          children.length,
          key,
          staticClass,
          attrs?.length,
          rawAttrsMap.id?.start,
        ])
    const module = Object.fromEntries(
      ['preTransformNode', 'transformNode', 'postTransformNode'].map((name) => [name, hook(name)]),
    )
    compileWith('<p class="a" id="b"><b v-if="c" :key="d" @click="e" /><i v-else /></p>', {
      modules: [module],
      outputSourceRange: true,
    })
    return calls
  })
  expect(ours).toEqual(theirs)
})

test('keeps an element with a field of a module dynamic, unless it is among its staticKeys', () => {
  const transformNode = (element: any) => void (element.mine = true)
  const count = (staticKeys?: string[]) =>
    compile('<p><b /></p>', { modules: [{ transformNode, staticKeys }] }).staticRenderFns.length
  expect([count(), count(['mine'])]).toEqual([0, 1])
})

test('lets a directive stay for run time, and report', () => {
  const check = (_element: any, directive: any, warn: Function) => (warn('No good.', directive), true)
  const { render, errors } = compile('<p v-check />', { directives: { check }, outputSourceRange: true })
  expect(render).toContain('directives:[{name:"check"')
  expect(errors).toEqual([{ msg: 'No good.', start: 3, end: 10 }])
})

test('reports invalid code that a module wrote', () => {
  const modules = [{ postTransformNode: (element: any) => void (element.attrs[0].value = 'a b') }]
  expect(compileTemplate({ source: '<p id="a" />', compilerOptions: { modules } }).errors).toEqual([
    expect.stringContaining('invalid JavaScript'),
  ])
})
