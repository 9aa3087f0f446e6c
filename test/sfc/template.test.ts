import fs from 'node:fs'
import path from 'node:path'
import { filesIn, load, oracle, script, sfc } from './support'

const filename = path.join(__dirname, 'Sample.vue')

/** Runs a template against a recording `_c`, and gives its root. */
function render(source, options = {}, loadAsset = (request): any => `<${request}>`) {
  const { code, errors } = sfc.compileTemplate({
    source,
    filename,
    transformAssetUrls: true,
    compilerOptions: { blocks: false },
    ...options,
  })
  expect(errors).toEqual([])
  const compiled = new Function('require', `'use strict'; ${code}; return render`)(loadAsset)
  const vm = { _self: { _c: (tag, data) => ({ tag, ...data }) }, size: 3 }
  return compiled.call(vm)
}

describe('asset URLs', () => {
  test.each([
    ['./a.png', '<./a.png>'],
    ['../a.svg?inline#icon', '<../a.svg?inline>#icon'],
    ['@/a.png', '<@/a.png>'],
    ['~@/a.png', '<@/a.png>'],
    ['~pkg/a.png', '<pkg/a.png>'],
    ['./site%20plan.svg', '<./site plan.svg>'],
    ['./100%.png', '<./100%.png>'],
    [' ./a.png\n', '<./a.png>'],
    ['./a&amp;&quot;b.png', '<./a&"b.png>'],
    ...['/a.png', 'a.png', '#a', '//host/a.png', 'https://host/a.png', 'data:,a', ''].map((url) => [url, url]),
  ])('src="%s"', (url, expected) => expect(render(`<img src="${url}">`).attrs.src).toBe(expected))

  test.each([
    ['./a.png', '<./a.png>'],
    ['./a.png 1x,\n   /b.png 2x, @/c.png 3x', '<./a.png> 1x, /b.png 2x, <@/c.png> 3x'],
    ['./a.png, ./b.png 2x', '<./a.png>, <./b.png> 2x'],
    ['./crop,wide.svg 1x,./b.png 2x', '<./crop,wide.svg> 1x,<./b.png> 2x'],
    ['data:image/png;base64,./a 1x', 'data:image/png;base64,./a 1x'],
  ])('srcset="%s"', (srcset, expected) => expect(render(`<source srcset="${srcset}">`).attrs.srcset).toBe(expected))

  test('only the attributes that hold URLs are requested', () => {
    expect(render('<video src="./a" poster="./b" title="./c"/>').attrs).toEqual({
      src: '<./a>',
      poster: '<./b>',
      title: './c',
    })
    expect(render('<use href="./a#b" xlink:href="./c"/>').attrs).toEqual({ href: '<./a>#b', 'xlink:href': '<./c>' })
    expect(render('<a href="./a"/>').attrs.href).toBe('./a')
    expect(render('<img src="./a">', { transformAssetUrls: undefined }).attrs.src).toBe('./a')
  })

  test('the option adds tags, replaces their attributes, and knows *', () => {
    const transformAssetUrls = { 'v-img': ['src', 'lazy-src'], video: 'poster', '*': 'data-icon' }
    expect(render('<v-img lazy-src="./a" data-icon="./b"/>', { transformAssetUrls }).attrs).toEqual({
      'lazy-src': '<./a>',
      'data-icon': '<./b>',
    })
    expect(render('<video src="./a" poster="./b"/>', { transformAssetUrls }).attrs).toEqual({
      src: './a',
      poster: '<./b>',
    })
  })

  test("an ES module's default export is the URL", () => {
    expect(render('<img src="./a.svg#b">', {}, () => ({ __esModule: true, default: '/a.1.svg' })).attrs.src).toBe(
      '/a.1.svg#b',
    )
  })

  test('base and includeAbsolute', () => {
    expect(render('<img src="./a.png">', { transformAssetUrlsOptions: { base: 'https://cdn/x' } }).attrs.src).toBe(
      'https://cdn/x/a.png',
    )
    expect(render('<img src="/a.png">', { transformAssetUrlsOptions: { includeAbsolute: true } }).attrs.src).toBe(
      '</a.png>',
    )
  })
})

describe('compileTemplate', () => {
  test('runs pug, without giving bare attributes a value', () => {
    expect(render('input(disabled :size="size")', { preprocessLang: 'pug' }).attrs).toEqual({ disabled: '', size: 3 })
  })

  test('reports mistakes, and still gives valid code', () => {
    const source = '<div><span></div>'
    const { errors, code } = sfc.compileTemplate({ source, filename, compilerOptions: { outputSourceRange: true } })
    expect(errors).toMatchObject([{ msg: expect.stringContaining('<span>'), start: 5 }])
    expect(new Function(`${code}; return staticRenderFns`)()).toEqual([])
    expect(sfc.generateCodeFrame(source, 5, 11)).toContain('^^^^^^')
    expect(sfc.compileTemplate({ source, filename, preprocessLang: 'slim' }).errors).toEqual([
      expect.stringContaining('slim'),
    ])
  })

  test("makes strict code of another compiler's result", () => {
    const compiler = oracle('vue-template-compiler')
    const compile = jest.fn(compiler.compile)
    expect(render('<img src="./a.png" :width="size">', { compiler: { compile } }).attrs).toEqual({
      src: '<./a.png>',
      width: 3,
    })
    expect(compile).toHaveBeenCalledTimes(1)
    expect(sfc.compileTemplate({ source: '<p><b></p>', filename, compiler }).errors).toHaveLength(1)
  })

  test('takes the block path when the compiler that is passed is our own', () => {
    const source = '<div><p><b>{{ a }}</b></p></div>'
    expect(sfc.compileTemplate({ source, filename, compiler: load('oriel/compiler') }).code).toContain('._B(')
  })
})

test("all of Element UI's components compile", () => {
  const files = filesIn(path.join(__dirname, 'node_modules/element-ui/packages'), '.vue')
  expect(files.length).toBeGreaterThan(100)
  for (const file of files) {
    const source = fs.readFileSync(file, 'utf8')
    const { template, script: block, errors, tips } = sfc.parse({ source, filename: file })
    const expected = oracle('vue-template-compiler').parseComponent(source)
    expect([file, errors, tips, template?.content, block.content]).toEqual([
      file,
      [],
      [],
      expected.template?.content,
      expected.script.content,
    ])
    if (template)
      expect([file, sfc.compileTemplate({ source: template.content, filename: file }).errors]).toEqual([file, []])
    expect(script(`${source}<style>a{b:v-bind(c)}</style>`).content).toContain('useCssVars')
  }
})
