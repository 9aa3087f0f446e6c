/** @jest-environment jsdom */
import { loadOriel } from '../differential/harness/libraries'
import { useOriel } from './app'

const { compileTemplate } = require('oriel/compiler-sfc')

/** A component as the loader leaves it in development. */
function fromFile(__file: string, source: string, options: object = {}) {
  const { code } = compileTemplate({ source, filename: __file })
  return { __file, ...options, ...new Function(`${code}; return { render, staticRenderFns }`)() }
}

describe('a slip is reported with its file and the nearest name', () => {
  const oriel = useOriel()
  const userCard = () => fromFile('src/UserCard.vue', '<p/>', { props: ['userName', 'size'] })
  const warningsFor = (template: string, options: object = {}) => {
    const page = fromFile('src/pages/Profile.vue', template, { components: { UserCard: userCard() }, ...options })
    oriel.mount({ render: (h) => h(page) })
    return oriel.takeWarnings()
  }

  test.each([
    ['a local component', '<div><user-crad/></div>', {}, 'user-crad', 'UserCard'],
    ['a built-in component', '<div><keep-alvie/></div>', {}, 'keep-alvie', 'KeepAlive'],
    ['data', '<p>{{ titel }}</p>', { data: () => ({ title: '' }) }, 'titel', 'title'],
    ['a computed property', '<p :id="fullname"/>', { computed: { fullName: () => '' } }, 'fullname', 'fullName'],
    ['an own prop', '<p>{{ itme }}</p>', { props: ['item'] }, 'itme', 'item'],
    ['a method', '<p :id="formatDat"/>', { methods: { formatDate() {} } }, 'formatDat', 'formatDate'],
    ['a binding from setup', '<p>{{ cuont }}</p>', { setup: () => ({ count: 1 }) }, 'cuont', 'count'],
    ['a directive', '<p v-focsu/>', { directives: { focus() {} } }, 'focsu', 'focus'],
    ['a filter', '<p>{{ 1 | mony }}</p>', { filters: { money: String } }, 'mony', 'money'],
  ])('%s', (_, template, options, slip, nearest) => {
    const [warning, ...others] = warningsFor(template, options)
    expect(others).toEqual([])
    for (const part of [slip, `"${nearest}"`, 'src/pages/Profile.vue']) expect(warning).toContain(part)
  })

  test('a global component', () => {
    oriel.Vue.component('base-button', { render: (h) => h('button') })
    expect(warningsFor('<div><base-buton/></div>')).toEqual([expect.stringContaining('"base-button"')])
  })

  test('a child’s prop', () => {
    const spies = ['warn', 'error'].map((method: any) => jest.spyOn(console, method).mockImplementation())
    const messages = [
      ...warningsFor('<div><user-card :user-nmae="1"/></div>'),
      ...spies.flatMap((spy) => spy.mock.calls.flat()),
    ]
    jest.restoreAllMocks()
    expect(messages).toHaveLength(1)
    for (const part of ['user-nmae', 'userName', 'src/pages/Profile.vue'])
      expect(messages[0].replace('user-name', 'userName')).toContain(part)
  })

  test('ordinary attributes on a component are not taken for slips', () => {
    const warn = jest.spyOn(console, 'warn').mockImplementation()
    const card = fromFile('Card.vue', '<p/>', {
      props: ['titles', 'types', 'names', 'ids', 'values', 'ariaLabels', 'role1', 'min'],
    })
    const warnings = warningsFor(
      '<div><card title="a" type="b" name="c" id="d" value="e" aria-label="f" role="g" max="1" data-ids="2"/></div>',
      { components: { card } },
    )
    expect([...warnings, ...warn.mock.calls]).toEqual([])
    warn.mockRestore()
  })

  test('a name like no other gets no suggestion', () => {
    const warnings = warningsFor('<div>{{ zebra }}<quartz-clock/></div>', { data: () => ({ title: '' }) })
    expect(warnings).toHaveLength(2)
    expect(warnings.join()).not.toContain('Did you mean')
  })

  test('a wrong prop names both types, and the trace goes up to the root', () => {
    const card = fromFile('src/Card.vue', '<p/>', { props: { size: Number } })
    expect(warningsFor('<div><card size="2"/></div>', { components: { card } })).toEqual([
      expect.stringMatching(/"size"[^]*Number[^]*String[^]*src\/Card\.vue[^]*src\/pages\/Profile\.vue[^]*<Root>/),
    ])
  })
})

describe('without a warnHandler', () => {
  afterEach(() => jest.restoreAllMocks())

  test.each([
    ['development', [[expect.stringMatching(/^\[Vue warn\]: .*no-such[^]*<Root>/)]]],
    ['production', []],
  ] as const)('the console in %s', (build, calls) => {
    const error = jest.spyOn(console, 'error').mockImplementation()
    const Vue = loadOriel(build)
    Vue.config.productionTip = false
    new Vue({ render: (h) => h('no-such') }).$mount()
    expect(error.mock.calls).toEqual(calls)
  })
})
