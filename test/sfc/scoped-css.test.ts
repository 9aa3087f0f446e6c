import fs from 'node:fs'
import path from 'node:path'
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import postcss from 'postcss'
import { createRandom } from '../support/random'
import { oracle, positionOf, script, sfc } from './support'

const vue = oracle('vue/compiler-sfc')

const compile = (source, options = {}, compiler = sfc) =>
  compiler.compileStyle({ source, id: 'data-v-i', filename: path.join(__dirname, 'Sample.vue'), ...options })

const tidy = (css) =>
  css
    .replaceAll('data-v-i', 'i')
    .replace(/\s+/g, ' ')
    .replace(/ ?([,>+~{};]) ?/g, '$1')
    .trim()

function scoped(source, compiler = sfc) {
  const { code, errors } = compile(source, {}, compiler)
  expect(errors).toEqual([])
  return tidy(code)
}

describe('as in Vue 2.7', () => {
  test('random selectors get the attribute in the same place', () => {
    for (let seed = 0; seed < 1500; seed++) {
      const { pick, below, chance } = createRandom(seed)
      const pseudo = () => pick(['', '', '', ':hover', '::before', ':not(.x, b)', ':nth-child(2n + 1)'])
      const compound = () => pick(['a', '.b', '#c', '*', 'a.b', '[d="e, f"]', '.g\\:h', ':first-child']) + pseudo()
      const chain = () =>
        Array.from(
          { length: 1 + below(3) },
          (_, index) => (index ? pick([' ', ' > ', '+', ' ~ ']) : '') + compound(),
        ).join('')
      const deep = () =>
        pick([
          ` >>> ${chain()}`,
          ` /deep/ ${chain()}`,
          ` ::v-deep ${chain()}`,
          `::v-deep ${chain()}`,
          ` :deep(${chain()})`,
          `:deep(${chain()})`,
          ` ::v-deep(${chain()})`,
          ' ::v-deep.z',
        ])
      const selector = () => (chance(0.1) ? deep().trim() : chain() + (chance(0.4) ? deep() : ''))
      const css = `${Array.from({ length: 1 + below(2) }, selector).join(pick([',', ',\n']))} { a: b }`
      expect([css, scoped(css)]).toEqual([css, scoped(css, vue)])
    }
  })

  test("Element UI's whole theme is scoped alike", () => {
    const css = fs.readFileSync(path.join(__dirname, 'node_modules/element-ui/lib/theme-chalk/index.css'), 'utf8')
    expect(scoped(css).split('}')).toEqual(scoped(css, vue).split('}'))
  })

  test.each([
    ':global(.a){x:y}',
    '.a :global(.b){x:y}',
    'a > :deep(b), a :deep(> b), a >>> > b, a > >>> b{x:y}',
    ':is(a,b), a:where(b), a:has(> b){x:y}',
    '@layer a,b;@layer a{@container (width > 1px){@supports (x:y){@media print{p{x:y}}}}}',
    '@font-face{x:y}@page :first{x:y}',
    'a{animation:linear 1s spin,other 2s;-webkit-animation-name:spin,fade}@keyframes spin{from{x:y}50%{x:y}}@-webkit-keyframes fade{to{x:y}}',
  ])('%s', (css) => expect(scoped(css)).toBe(scoped(css, vue)))
})

describe("today's selectors", () => {
  test.each([
    ['a :deep(b, c) d', 'a[i] b d, a[i] c d'],
    ['a :is(:deep(b))', 'a :is([i] b)'],
    ['a :where(b, c :deep(d))', 'a :where(b[i], c[i] d)'],
    ['a:has(> :deep(b))', 'a[i]:has(> b)'],
    ['a :is(b, c):hover', 'a [i]:is(b, c):hover'],
    ['a > :has(b)', 'a > [i]:has(b)'],
    ['a >>> b >>> c', 'a[i] b c'],
    ['a :deep(b) :deep(c, d)', 'a[i] b :is(c, d)'],
    ['::v-deep', '[i]'],
    ['a :slotted(b, c) d', 'a b[i] d, a c[i] d'],
    ['a > ::v-slotted(b:hover)', 'a > b[i]:hover'],
    [':global(.dark) a', '.dark a[i]'],
    [':global(.dark) :deep(a)', '.dark [i] a'],
    [':global(a, b):hover', 'a:hover, b:hover'],
  ])('%s', (selector, expected) => expect(scoped(`${selector}{x:y}`)).toBe(tidy(`${expected}{x:y}`)))

  test.each([
    ['a{b{x:y}}', 'a{b[i]{x:y}}'],
    ['a{x:y; &:hover{x:z} .dark &{x:w}}', 'a[i]{x:y} a{&[i]:hover{x:z} .dark &[i]{x:w}}'],
    ['a{:deep(b){x:y} > :first-child{x:y}}', 'a{&[i] b{x:y} &[i] > :first-child{x:y}}'],
    ['a :deep(b){& c{d{x:y}}}', 'a[i] b{& c{d{x:y}}}'],
    ['a, :deep(b){c{x:y}}', 'a{c[i]{x:y}} [i] b{c{x:y}}'],
    [':global(a){&:hover{x:y} b{x:y}}', 'a{&:hover{x:y} b[i]{x:y}}'],
    ['a::before{@media print{x:y}}', 'a[i]::before{@media print{x:y}}'],
    ['a{@media print{x:y; b{x:z}}}', 'a[i]{@media print{x:y}} a{@media print{b[i]{x:z}}}'],
    [
      '@scope (a) to (b){x:y; c{x:z} :scope{x:w}}',
      '@scope (a) to (b){[i]:where(:scope){x:y} c[i]{x:z} [i]:scope{x:w}}',
    ],
    ['@scope (a){:deep(b){x:y}}', '@scope (a){:where(:scope, :scope *)[i] b{x:y}}'],
  ])('%s matches what its flat form would', (css, expected) => expect(scoped(css)).toBe(tidy(expected)))

  test('long lists and deep nesting do not multiply the output', () => {
    const list = `${'a '.repeat(500)}:deep(${'b,'.repeat(500)}c){x:y}`
    expect(scoped(list).length).toBeLessThan(list.length * 2)
    const nested = 'a, :global(b) {'.repeat(100) + 'x:y' + '}'.repeat(100)
    expect(scoped(nested).length).toBeLessThan(nested.length * 2)
  })

  test('keyframes are renamed once in each animation, whatever their spelling', () => {
    expect(
      scoped(
        '@keyframes "a"{} @KEYFRAMES reverse{to{x:y}} p{animation:reverse 1s reverse, var(--t, a) 1s, steps(1, end) "a"}',
      ),
    ).toBe(
      tidy(
        '@keyframes "a-i"{} @KEYFRAMES reverse-i{to{x:y}} p[i]{animation:reverse-i 1s reverse, var(--t, a-i) 1s, steps(1, end) "a-i"}',
      ),
    )
  })
})

describe('v-bind()', () => {
  const found = (style) => sfc.parse({ source: style }).cssVars

  test('is found with or without quotes, and not in comments, strings or URLs', () => {
    const css = `a{ a: v-bind(a) v-bind( "f(')')" ); /* v-bind(b) */ c: "v-bind(c)"; d: url(//x/v-bind(d)); e: my-v-bind(e) v-bind(a) }`
    expect(found(`<style>${css}</style>`)).toEqual(['a', "f(')')"])
    expect(compile(css).code.match(/var\(/g)).toHaveLength(3)
  })

  test("follows a preprocessor's comments and unquoting", () => {
    expect(
      found(
        `<style lang="scss">// it's v-bind(a)\na{ b: #{'v-bind(b)'}; c: 'v-bind(c)' }</style><style lang="less">a{ d: ~"v-bind(d)" }</style>`,
      ),
    ).toEqual(['b', 'd'])
  })

  test.each([false, true])('names the same variables in script and style, through Sass (production: %s)', (isProd) => {
    const source = `a { a: v-bind(a); b: v-bind('a.b'); c: v-bind(a_b); d: v-bind('a + b'); e: v-bind('a - b'); f: v-bind("a + \\"px\\""); g: v-bind(größe) }`
    const inStyle = [...compile(source, { preprocessLang: 'scss', isProd }).code.matchAll(/var\(--(.*?)\)/g)].map(
      (match) => match[1],
    )
    const inScript = [
      ...script(`<style lang="scss">${source}</style>`, { id: 'data-v-i', isProd }).content.matchAll(/^ +"(.*?)":/gm),
    ].map((match) => match[1])
    expect(inStyle).toEqual(inScript)
    expect(new Set(inStyle).size).toBe(7)
  })

  test('an invalid expression is an error at its line', () => {
    expect(() => script('<script>export default {}</script>\n<style>\na { b: v-bind("a +") }</style>')).toThrow(
      'Sample.vue:3:8',
    )
  })
})

describe('compileStyle', () => {
  test.each([
    ['scss', '$c: red; a { b { color: $c } }'],
    ['sass', 'a\n  b\n    color: red'],
    ['less', '@c: red; a { b { color: @c } }'],
    ['stylus', 'a\n  b\n    color red'],
  ])('runs %s, and maps the result to the .vue file', (lang, text) => {
    const source = `<template><p/></template>\n\n<style lang="${lang}">\n${text}\n</style>`
    const filename = path.join(__dirname, 'Sample.vue')
    const [block] = sfc.parse({ source, filename }).styles
    const { code, map, errors } = compile(block.content, { preprocessLang: lang, map: block.map })
    expect(errors).toEqual([])
    expect(tidy(code)).toMatch(/^a b\[i\]\{color: (?:red|#f00);\}$/)
    const origin = originalPositionFor(new TraceMap(map), positionOf(code, 'color'))
    expect(origin).toMatchObject({
      source: expect.stringMatching(/Sample\.vue$/),
      line: positionOf(source, 'color').line,
    })
  })

  test('leaves selectors alone unless scoped', () => {
    expect(compile('a >>> b{c:v-bind(d)}', { scoped: false }).code).toBe('a >>> b{c:var(--i-d)}')
  })

  test("scopes what the user's postcss plugins add, also asynchronous ones", async () => {
    const plugin = { postcssPlugin: 'late', Once: async (root) => void root.append(postcss.rule({ selector: 'b' })) }
    const { code } = await sfc.compileStyleAsync({
      source: 'a{}',
      id: 'data-v-i',
      filename: 'a.css',
      postcssPlugins: [plugin],
    })
    expect(tidy(code)).toBe('a[i]{}b[i]{}')
    expect(compile('a{}', { postcssPlugins: [plugin] }).errors).toHaveLength(1)
  })

  test.each([
    ['an open block', '\na {\n  b: c', 2, /Unclosed/],
    ['an invalid selector', 'a {}\n\na! {}', 3, /selector/],
    ['nesting past the limit', 'a{'.repeat(5000) + '}'.repeat(5000), 1, /limit of 256/],
    ['a selector nested without end', `${':is('.repeat(5000)}a${')'.repeat(5000)}{}`, 1, /selector/],
  ])('%s is an error with its line', (_, css, line, cause) => {
    expect(compile(css).errors).toMatchObject([{ line, reason: expect.stringMatching(cause) }])
  })
})
