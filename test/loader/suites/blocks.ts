import { runInNewContext } from 'node:vm'
import { suite, type Build, type Configure, type Files } from '../support/bundlers'
import { Page, withEntry } from '../support/page'

const SVG = (width: number) => `<svg xmlns="http://www.w3.org/2000/svg" width="${width}"/>`
const SAVED =
  '<template>\n  <pre class="saved">a\n  b</pre>\n</template>\n<style scoped>\n.saved { top: 9px }\n</style>\n'

const FILES: Files = withEntry({
  'Plain.vue': `<template><p>{{ word }}</p></template>
    <script>export const named = 7; export default { data: () => ({ word: 'plain' }) } // no line end</script>`,
  'NoScript.vue': '<template><p>no script</p></template>',
  'Block.vue': '<template><p><b>{{ 1 }}</b><i>{{ 2 }}</i></p></template>',
  'Once.vue':
    '<template><div><p v-once><b>{{ 1 }}</b><i>{{ 2 }}</i></p><p><b>{{ 3 }}</b><u>{{ 4 }}</u></p></div></template>',
  'NoTemplate.vue': `<script>export default { render: (h) => h('p', 'no template') }</script>`,
  'Extended.vue': `<template><p>{{ word }}</p></template>
    <script>import Vue from 'vue'; export default Vue.extend({ data: () => ({ word: 'extended' }) })</script>`,
  'Class.vue': `<template><p>{{ $options.word }}</p></template>
    <script>import Vue from 'vue'
    const Base = Vue.extend({ word: 'class' })
    export default class Card extends Base {}
    export const self = Card</script>`,
  'CommonJs.vue': `<template><p>{{ word }}</p></template><script>module.exports = { data: () => ({ word: 'commonjs' }) }</script>`,
  'Clash.vue': `<template><p>{{ word }} {{ Math.max(1, 2) }}</p></template>
    <script>const Math = null, render = 'clash', component = 1; export default { data: () => ({ word: render + component }) }</script>`,
  'Sample.vue': `<template><p>{{ code }}</p></template>
    <script>const code = \`\nexport default 1\`\n/*\nexport default 2 */\nexport default { data: () => ({ code }) }</script>`,
  'Trailing.vue': `<template><p>{{ code }} {{ new Map([[1, 2]]).size }}</p></template>
    <script>import * as all from 'vue'
    export default { data: () => ({ code: code + typeof all.ref }) }
    if (all) { var Map = null }
    const code = 'export default {} '</script>`,
  'Shadowing.vue': `<template><p>{{ new Map([[1, 2]]).size }} {{ word }}</p></template>
    <script>
    import Vue, { version as Map } from 'vue'
    export default { data: () => ({ word: Map === Vue.version }) }</script>`,
  'Hoisting.vue': `<template><p>{{ word }}</p></template>
    <script>export default { data: () => ({ word: render }) }
    if (window) { var render = 'hoisted' }</script>`,
  'Indirect.vue': `<template><p>{{ word }}</p></template>
    <script>module.exports = { data: () => ({ word: 'export default {}' }) }</script>`,
  'Remark.vue': `<template><p>{{ word }}</p></template>
    <script>module.exports = { data: () => ({ word: 'remark' }) } // was: export default {}\n</script>`,
  'Comment.vue': `<template><p>{{ word }}</p></template>
    <script>module.exports = { data: () => ({ word: 'comment' }) }\n/*\nexport default {}\n*/</script>`,
  'TypeScript.vue': `<template><p>{{ word }}</p></template>
    <script lang="ts">const word: string = 'typed'; export default { data: () => ({ word }) }</script>`,
  'Tsx.vue': `<script lang="tsx">const word: string = 'tsx'; export default { render: (h: any) => <p>{word}</p> }</script>`,
  'Jsx.vue': '<script lang="jsx">export default { render() { return <p>jsx</p> } }</script>',
  'Setup.vue': `<template><p>{{ (label as string) }} <NoScript /></p></template>
    <script setup lang="ts">import NoScript from './NoScript.vue'
    import type { Props } from '@/props'
    defineProps<Props>()</script>`,
  'props.ts': 'export interface Props { label: string }',
  'Functional.vue': `<template functional><b :class="$style.mark">{{ props.word }}</b></template>
    <style scoped>b { top: 1px }</style><style module>.mark { left: 2px }</style>`,
  'Pug.vue': `<template lang="pug">\n  p.pug\n    | {{ word }}\n    img(src="./a.svg")\n</template>
    <script setup>const word = 'pug'</script><style scoped>.pug { top: 3px }</style>`,
  'Sources.vue': `<template src="./parts/view.html"></template><script src="./parts/logic.ts"></script>
    <style scoped src="parts/look.scss"></style><style lang="less" src="@/parts/look.css"></style>`,
  'parts/view.html': '<p class="sourced">{{ word }}<img src="./b.svg"></p>',
  'parts/logic.ts': `export default { data: (): object => ({ word: 'sourced' }) }`,
  'parts/look.scss': '$top: 4px; .sourced { top: $top }',
  'parts/look.css': '@left: 5px; .sourced { left: @left }',
  'parts/b.svg': SVG(2),
  'Twin.vue': `<template><p>twin {{ word }}</p></template><script src="./parts/logic.ts"></script>
    <style src="./parts/common.css"></style>`,
  'Borrower.vue': `<template src="./Plain.vue"></template><script src="./parts/logic.ts"></script>
    <style src="./parts/common.css"></style>`,
  'parts/common.css': '.common { top: 0 }',
  'PugSource.vue': `<template src="./parts/view.pug"></template><script setup>const word = 'from pug'</script>`,
  'parts/view.pug': 'p {{ word }}',
  'Assets.vue': `<template><p>
    <img src="./a.svg" srcset="@/a.svg 1x, ~pictures/c.png 2x"><video poster="./a.svg?v=1"></video>
    <svg><use xlink:href="./a.svg#icon"/></svg><img src="/public.png"></p></template>`,
  'a.svg': SVG(1),
  'node_modules/pictures/c.png': 'png',
  'Styles.vue': `<template><p class="all"><NoScript class="child" /></p></template>
    <script>import NoScript from './NoScript.vue'; export default { components: { NoScript } }</script>
    <style scoped>.all { top: 1px } .child { top: 2px }</style>
    <style scoped lang="scss">.all { &.all { left: 1px + 1px } }</style>
    <style scoped lang="sass">\n  .all\n    right: 3px\n</style>
    <style scoped lang="less">@at: 4px; .all { bottom: @at }</style>
    <style scoped lang="stylus">\n  .all\n    width 5px\n</style>
    <style scoped lang="postcss">.all { tallness: 6px }</style>
    <style>.global { top: 7px }</style><style></style>`,
  'Modules.vue': `<template><p :class="[$style.red, $style.wide, other.blue]"/></template>
    <style module>.red { top: 1px }</style><style module lang="scss">.wide { left: 2px }</style>
    <style module="other">.blue { right: 3px }</style>`,
  'ImportsA.vue': `<style>@import './shared.css'; .shared { top: 2px }</style>`,
  'ImportsB.vue': `<style>@import './shared.css';</style>`,
  'shared.css': '.shared { top: 1px }',
  'Custom.vue': `<i18n locale="en" note='a "b" */ ! & c' flag>{ "hi": "Hi" }</i18n><i18n lang="json">{ "hi": "Ho" }</i18n>
    <i18n src="./parts/words.json"></i18n><docs>Nobody <reads> this</docs><notes lang="json">nor this</notes>`,
  'parts/words.json': '{ "hi": "Hu" }',
  'loaders/i18n-loader.js': `module.exports = function (text) {
    const entry = { words: JSON.parse(text), query: Object.fromEntries(new URLSearchParams(this.resourceQuery)) }
    return 'export default (c) => { c.options.i18n = (c.options.i18n || []).concat(' + JSON.stringify(entry) + ') }'
  }`,
  'Windows.vue': `\ufeff${SAVED.replaceAll('\n', '\r\n')}`,
  'Utf16.vue': Buffer.from(`\ufeff${SAVED}`, 'utf16le'),
  'Unix.vue': SAVED,
  'Draft (copy #2).vue': `<template><p class="odd">{{ word }}</p></template>
    <script lang="ts">export default { data: () => ({ word: 'odd' }) }</script><style scoped lang="scss">.odd { top: 8px }</style>`,
  'Folder.vue': `<script>export { default } from './c# 日本/Menü.vue'</script>`,
  'c# 日本/Menü.vue': '<template lang="pug">p.inner inner</template><style scoped>.inner { top: 6px }</style>',
  'tsconfig.json':
    '{ "compilerOptions": { "target": "es2017", "module": "esnext", "jsx": "react", "jsxFactory": "h" } }',
})

const everyRule: Configure = (config, { name, folder, resolve }) => {
  const css = (...loaders: unknown[]) => [
    'vue-style-loader',
    name === 'webpack4' ? 'css-loader5' : 'css-loader',
    ...loaders,
  ]
  const typescript = (option: string) => ({
    loader: name === 'webpack4' ? 'ts-loader' : 'ts-loader9',
    options: { transpileOnly: true, [option]: [/\.vue$/] },
  })
  const rename = { postcssPlugin: 'rename', Declaration: { tallness: (node: any) => void (node.prop = 'height') } }
  config.resolve.alias = { '@': folder }
  config.module.rules.push(
    { test: /\.ts$/, ...typescript('appendTsSuffixTo') },
    { test: /\.tsx$/, ...typescript('appendTsxSuffixTo') },
    { test: /\.jsx$/, loader: 'babel-loader', options: { presets: [resolve('@vue/babel-preset-jsx')] } },
    {
      test: /\.pug$/,
      oneOf: [{ resourceQuery: /^\?vue/, use: 'pug-plain-loader' }, { use: ['raw-loader', 'pug-plain-loader'] }],
    },
    { test: /\.css$/, use: css() },
    {
      test: /\.scss$/,
      use: css({ loader: 'sass-loader', options: { sassOptions: { silenceDeprecations: ['legacy-js-api'] } } }),
    },
    {
      test: /\.sass$/,
      use: css({
        loader: 'sass-loader',
        options: { sassOptions: { indentedSyntax: true, silenceDeprecations: ['legacy-js-api'] } },
      }),
    },
    { test: /\.less$/, use: css('less-loader') },
    { test: /\.styl(us)?$/, use: css('stylus-loader') },
    { test: /\.postcss$/, use: css({ loader: 'postcss-loader', options: { postcssOptions: { plugins: [rename] } } }) },
    { test: /\.svg$/, loader: 'file-loader', options: { name: '[name].[ext]' } },
    { test: /\.png$/, loader: 'file-loader', options: { name: '[name].[ext]', esModule: false } },
    { resourceQuery: /blockType=i18n/, type: 'javascript/auto', loader: 'i18n-loader' },
  )
}

export default suite('SFC blocks', (bundler) => {
  describe.each(['development', 'production'] as const)('in %s', (mode) => {
    let build: Build
    let page: Page
    const offsets = (element: unknown, ...names: string[]) => names.map((name) => page.style(element, name)).join(' ')

    beforeAll(async () => {
      build = await bundler.build(FILES, { mode, configure: everyRule })
      page = new Page(build)
    })

    test.each([
      ['Plain', 'plain'],
      ['NoScript', 'no script'],
      ['Block', '12'],
      ['Once', '1234'],
      ['NoTemplate', 'no template'],
      ['Extended', 'extended'],
      ['CommonJs', 'commonjs'],
      ['Trailing', 'export default {} function 1'],
      ['Shadowing', '1 true'],
      ['Hoisting', 'hoisted'],
      ['Indirect', 'export default {}'],
      ['Remark', 'remark'],
      ['Comment', 'comment'],
      ['TypeScript', 'typed'],
      ['Tsx', 'tsx'],
      ['Jsx', 'jsx'],
      ['PugSource', 'from pug'],
    ])('renders %s.vue', (name, text) => expect(page.text(name)).toBe(text))

    test("passes on a script's named exports", () => expect(page.window.modules.Plain.named).toBe(7))

    test('keeps the binding of an exported class', () => {
      expect(page.window.modules.Class.self).toBe(page.component('Class'))
      expect(page.text('Class')).toBe('class')
    })

    test("keeps a script's names apart from the template's", () => expect(page.text('Clash')).toBe('clash1 2'))

    test('leaves "export default" alone in strings and comments', () =>
      expect(page.text('Sample')).toBe('export default 1'))

    test('reads prop types through an alias', () => {
      expect(page.text('Setup', { props: { label: 'set up' } })).toBe('set up no script')
      expect(Object.keys(page.component('Setup').props)).toEqual(['label'])
    })

    test('gives a functional template its props, its scope and its CSS module', () => {
      const element = page.mount('Functional', { props: { word: 'functional' } })
      expect([element.textContent, offsets(element, 'top', 'left')]).toEqual(['functional', '1px 2px'])
    })

    test('compiles pug with bindings, assets and scope', () => {
      const element = page.mount('Pug')
      expect([element.textContent, element.firstElementChild.getAttribute('src'), offsets(element, 'top')]).toEqual([
        'pug',
        '/a.svg',
        '3px',
      ])
    })

    test('loads each kind of block from its src, by extension or by lang', () => {
      const element = page.mount('Sources')
      expect([element.textContent, element.firstElementChild.getAttribute('src')]).toEqual(['sourced', '/b.svg'])
      expect(offsets(element, 'top', 'left')).toBe('4px 5px')
      expect(page.css).toMatch(/\.sourced\[data-v-\w{8}\]/)
    })

    test('components that share a src keep their own templates, and share its styles', () => {
      expect(['Sources', 'Twin', 'Borrower'].map((name) => page.text(name))).toEqual([
        'sourced',
        'twin sourced',
        'sourced',
      ])
      expect(build.assets['main.js'].match(/\.common \{/g)).toHaveLength(1)
    })

    test('turns asset URLs into requests, for ES and CommonJS assets', () => {
      expect(page.mount('Assets').innerHTML.replace(/>\s+</g, '><').trim()).toBe(
        '<img src="/a.svg" srcset="/a.svg 1x, /c.png 2x"><video poster="/a.svg"></video>' +
          '<svg><use xlink:href="/a.svg#icon"></use></svg><img src="/public.png">',
      )
    })

    test('scopes styles in every language, after their preprocessor', () => {
      const element = page.mount('Styles')
      const properties = ['top', 'left', 'right', 'bottom', 'width', 'height']
      expect(offsets(element, ...properties)).toBe('1px 2px 3px 4px 5px 6px')
      expect(offsets(element.firstChild, 'top')).toBe('2px')
      const stranger = page.mount('NoScript', { class: 'all global' })
      expect(offsets(stranger, ...properties).trim()).toBe('7px')
    })

    test('offers CSS modules by name, also when css-loader was not told of them', () => {
      const element = page.mount('Modules')
      expect(offsets(element, 'top', 'left', 'right')).toBe('1px 2px 3px')
      expect(element.className).not.toMatch(/\bred\b/)
    })

    test("leaves css-loader's runtime out of a style that imports nothing, in production", async () => {
      const files = withEntry({ 'Look.vue': '<template><p/></template><style scoped>p { top: 4px }</style>' })
      const alone = await bundler.build(files, { mode, configure: everyRule })
      const lonePage = new Page(alone)
      expect(lonePage.style(lonePage.mount('Look'), 'top')).toBe('4px')
      const hasRuntime = ({ assets }: Build) => assets['main.js'].includes('"@media "')
      expect([alone, build].map(hasRuntime)).toEqual([mode === 'development', true])
      expect(alone.assets['main.js'].match(/\.?addStyle(Text|s)\W*\(\W*\w+-0/)?.[1]).toBe(
        mode === 'production' ? 'Text' : 's',
      )
    })

    test("adds a style that no rule is for without the reader of css-loader's lists", async () => {
      const files = withEntry({ 'Look.vue': '<template><p/></template><style scoped>p { top: 4px }</style>' })
      const alone = await bundler.build(files, { mode })
      const lonePage = new Page(alone)
      expect(lonePage.style(lonePage.mount('Look'), 'top')).toBe('4px')
      expect(alone.assets['main.js'].match(/\.?addStyle(Text|s)\W*\(\W*\w+-0/)?.[1]).toBe('Text')
    })

    test('loads a style with a source map on a host that has no document, nor any other API of the web', async () => {
      const files = {
        'Look.vue': '<template><p/></template><style>p { top: 4px }</style>',
        'main.js': "import Look from './Look.vue'\nreport(typeof Look.render)",
      }
      const configure: Configure = (config) => {
        const css = { loader: 'css-loader5', options: { sourceMap: true } }
        config.module.rules.push({ test: /\.css$/, use: ['vue-style-loader', css] })
      }
      const report = jest.fn()
      runInNewContext((await bundler.build(files, { mode, configure })).assets['main.js'], { report, self: {} })
      expect(report.mock.calls).toEqual([['function']])
    })

    test('adds a sheet that two components import once, before the first', () => {
      expect(page.css.match(/\.shared \{ top: \d/g)).toEqual(['.shared { top: 1', '.shared { top: 2'])
    })

    test('hands custom blocks to their rule with their attributes, and ignores the others', () => {
      const { i18n } = page.component('Custom')
      expect(i18n.map((entry: any) => entry.words.hi)).toEqual(['Hi', 'Ho', 'Hu'])
      expect(i18n[0].query).toMatchObject({ blockType: 'i18n', locale: 'en', note: 'a "b" */ ! & c', flag: 'true' })
      expect(build.assets['main.js']).not.toMatch(/Nobody|nor this/)
    })

    test.each(['Unix', 'Windows', 'Utf16'])('reads a file saved as %s', (name) => {
      const element = page.mount(name)
      expect([element.textContent, offsets(element, 'top')]).toEqual(['a\nb', '9px'])
    })

    test('builds files and folders with odd names', () => {
      const [file, folder] = [page.mount('Draft (copy #2)'), page.mount('Folder')]
      expect([file.textContent, offsets(file, 'top'), folder.textContent, offsets(folder, 'top')]).toEqual([
        'odd',
        '8px',
        'inner',
        '6px',
      ])
    })

    test('names the file in development only', () => {
      expect(page.component('Folder').__file).toBe(mode === 'development' ? 'Folder.vue' : undefined)
    })
  })
})
