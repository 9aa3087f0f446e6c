import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import { createRandom } from '../support/random'
import { load, oracle, positionOf, sfc } from './support'

const { parseComponent } = load('oriel/compiler')
const vue = oracle('vue-template-compiler')

const split = (source) => parseComponent(source, { deindent: false, outputSourceRange: true })
const marked = (source, messages) => messages.map(({ start, end }) => source.slice(start, end))

describe('blocks', () => {
  test('come in any order, with comments between them and any quoting', () => {
    const { template, script, styles, errors, tips } = split(
      `<!-- <script>no</script> --><style lang=scss scoped>a</style><!--\n<template>old</template>--><script lang='ts'>b</script ><template\n><p/></template\n>`,
    )
    expect([template.content, script.content, script.lang]).toEqual(['<p/>', 'b', 'ts'])
    expect(styles).toMatchObject([{ content: 'a', lang: 'scss', scoped: true }])
    expect([errors, tips]).toEqual([[], []])
  })

  test('may be written in upper case, while a custom block keeps its spelling', () => {
    const { template, scriptSetup, styles, customBlocks } = split(
      '<TEMPLATE><P/></Template><SCRIPT SETUP LANG="TS">a</SCRIPT><Style SCOPED>b</STYLE><myDocs pageTitle="a &amp; b">c</myDocs>',
    )
    expect([template.content, scriptSetup.lang, styles[0].scoped]).toEqual(['<P/>', 'ts', true])
    expect(customBlocks).toMatchObject([{ type: 'myDocs', attrs: { pageTitle: 'a & b' }, content: 'c' }])
  })

  test.each([
    ['an attribute', '<p title="</template>"/>'],
    ['a comment', '<p><!-- </template> --></p>'],
    ['an expression', "<p>{{ '</template>' }} {{ a<b }}</p>"],
    ['inner templates', '<p><template v-if="a"><template #b/></template></p>'],
    ['a self-closed textarea', '<p><textarea/></p>'],
  ])('a template does not end in %s', (_, html) => {
    const { template, script } = split(`<template>${html}</template><script>"<template>"</script>`)
    expect([template.content, script.content]).toEqual([html, '"<template>"'])
  })

  test.each([
    ['<docs>', 'Add a <script> tag, a List<Item> and <!-- more', '</docs>'],
    ['<docs>', 'Write <docs> to open one.', '</docs>'],
    ['<docs>', '<docs>nested</docs> rest', '</docs>'],
    ['<template lang="pug">', 'p(v-if="a<b") <textarea>', '</template>'],
    ['<style>', '/* </template> <script> </styles> */', '</style>'],
  ])('%s%s is raw text', (open, text, close) => {
    const { template, styles, customBlocks, script, errors } = split(`${open}${text}${close}<script>a</script>`)
    expect([(template ?? styles[0] ?? customBlocks[0]).content, script.content, errors]).toEqual([text, 'a', []])
  })

  test('an unbalanced custom block does not change where the template ends', () => {
    const html = '<p><template>a</template></p>'
    expect(split(`<docs><docs></docs><template>${html}</template>`).template.content).toBe(html)
  })

  test('an open quote in a template is left to the template compiler', () => {
    const { template, script, errors } = split('<template>\n  <p class="a>x</p>\n</template>\n<script>a</script>')
    expect([template.content, script.content, errors]).toEqual(['\n  <p class="a>x</p>\n', 'a', []])
  })

  test('a byte order mark and CRLF change no offset', () => {
    const source = '\ufeff<script\r\n  lang="ts"\r\n  title="😀">\r\na\r\n</script>\r\n'
    const { script, tips } = split(source)
    expect([source.slice(script.start, script.end), script.attrs, tips]).toEqual([
      '\r\na\r\n',
      { lang: 'ts', title: '😀' },
      [],
    ])
  })
})

describe('what would be lost is reported where it stands', () => {
  test.each([
    ['a second template', '<template><a/></template><template id="b"><b/></template>', '<template id="b">'],
    ['a second script', '<script>a</script><script id="b">b</script>', '<script id="b">'],
    ['a second script setup', '<script setup>a</script><script setup id="b">b</script>', '<script setup id="b">'],
    ['an open script', '<template><a/></template><script>a', '<script>'],
    ['an open template', '<template><p><template #a></template></p><script>a</script>', '<template>'],
    ['an open custom block', '<docs>a<style>b</style>', '<docs>'],
    ['an open start tag', '<template><a/></template><style lang="a>b</style>', '<style'],
    ['a start tag without its >', '<template\n  <p>a</p>\n</template>', '<template\n  <p>'],
    ['a comment that hides blocks', '<!-- a <script>b</script>', '<!--'],
    ['a file that is not text', '\0\0\0<', ''],
  ])('%s is an error', (_, source, place) => {
    expect(marked(source, split(source).errors)).toEqual([place])
  })

  test.each([
    ['an empty file', ' \n', ''],
    ['stray text', '// note\n<script>a</script>', '// note'],
    ['a stray end tag', '<script>a</script></div>', '</div>'],
    ['markup outside the template', '<template><a/></template><div>b</div>', '<div>'],
    ['content beside src', '<style src="./a.css">b</style>', '<style src="./a.css">'],
    ['a repeated attribute', '<style lang="a" lang="b"></style>', 'lang'],
    ['an empty second script', '<script>a</script><script > </script>', '<script >'],
    ['an open comment at the end', '<script>a</script><!-- b', '<!--'],
    ['a character lost to another encoding', '<script>"Gr\ufffde"</script>', '\ufffd'],
  ])('%s is a warning', (_, source, place) => {
    const { errors, tips } = split(source)
    expect([errors, marked(source, tips)]).toEqual([[], [place]])
  })

  test('without ranges, a message gives its line', () => {
    expect(parseComponent('\n\n<script>a').errors).toEqual([expect.stringMatching(/<script>.*never closed.*line 3/)])
  })

  test('a file past the size limit is refused by that limit', () => {
    expect(parseComponent(' '.repeat(10_000_001)).errors).toEqual([expect.stringContaining('10000000')])
  })

  // Each of these would take hours if its cost were quadratic.
  test.each([
    ['<', '', ''],
    ['<a', '', ''],
    ['<!--', '', ''],
    ['<a><a></a>', '', ''],
    ['</x>', '<script>', ''],
    ['<template>', '', ''],
    ['{{', '<template>', '</template>'],
    [' a', '<style', '></style>'],
    ['<template></template>', '', ''],
    ['v-bind(', '<style>', '</style>'],
    ['url(/*"', '<style>v-bind', '</style>'],
  ])('a long run of %s is read to its end', (unit, before, after) => {
    const { errors, tips, template, styles } = split(before + unit.repeat(100_000) + after)
    expect(errors.length + tips.length + styles.length + Number(!!template)).toBeGreaterThan(0)
  })
})

test('pad and deindent give what vue-template-compiler gives', () => {
  const view = ({ template, script, scriptSetup, styles, customBlocks }) =>
    JSON.stringify(
      [template, script, scriptSetup, ...styles, ...customBlocks].map((block) => block && Object.entries(block).sort()),
    )
  for (let seed = 0; seed < 300; seed++) {
    const { pick, shuffle, below } = createRandom(seed)
    const indent = pick(['  ', '\t', ' '])
    const line = () => indent.repeat(pick([0, 1, 1, 1, 2, 3])) + pick(['', 'a', 'b c'])
    const body = () => `\n${indent.repeat(below(3))}x\n${Array.from({ length: below(4) }, line).join('\n')}\n`
    const tags = [
      'template',
      pick(['script', 'script lang="ts"', 'script lang="coffee"']),
      'script setup',
      'style scoped',
      'style module="m" lang="stylus"',
      'docs a b="c"',
    ]
    const source = shuffle(tags)
      .map((tag) => `<${tag}>${body()}</${tag.split(' ')[0]}>`)
      .join(pick(['', '\n\n']))
    const options = { pad: pick([undefined, true, 'line', 'space']), deindent: pick([undefined, true, false]) }
    expect([seed, view(parseComponent(source, options))]).toEqual([seed, view(vue.parseComponent(source, options))])
  }
})

test('parse maps each word of a block, padded or not, to its place in the file', () => {
  const source = '<template><p/></template>\n<style lang="stylus">\n  a\n    color red\n</style>'
  for (const pad of [undefined, 'line']) {
    const [{ content, map }] = sfc.parse({ source, filename: 'A.vue', compilerParseOptions: { pad } }).styles
    expect(originalPositionFor(new TraceMap(map), positionOf(content, 'red'))).toMatchObject({
      source: 'A.vue',
      ...positionOf(source, 'red'),
    })
  }
  expect(sfc.parse({ source, sourceMap: false }).styles[0].map).toBeUndefined()
})
