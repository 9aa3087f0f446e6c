import { describeInChromium } from '../support/chromium'
import { editFile, saveSlowly } from '../support/edit'
import { createProject, htmlFor, openPage, startDriver, styleOf, VITES } from './support'

const template = (id, extra = '') => `<p id="${id}" ${extra} @click="count++">before {{ count }}</p>`
const SCRIPT = '<script>export default { data: () => ({ count: 0 }) }</script>'
const counter = (id, rest = SCRIPT, extra = '') => `<template>${template(id, extra)}</template>\n${rest}\n`

const COMPONENTS = {
  plain: counter('plain', `${SCRIPT}<style scoped>p { color: rgb(1, 0, 0) }</style>`),
  typed: counter(
    'typed',
    `<script setup lang="ts">import { ref } from 'vue'; import { START, type Props } from './props'
    defineProps<Props>(); const count = ref<number>(START)</script>`,
  ),
  importing: counter(
    'importing',
    `<script>import { START } from './start.js'; export default { data: () => ({ count: START }) }</script>`,
  ),
  outside: '<template src="./t.html"></template><script src="./s.js"></script><style scoped src="./s.css"></style>',
  pug: `<template lang="pug">p#pug(@click="count++")\n  include word.pug\n  |  {{ count }}</template>${SCRIPT}`,
  modules: counter(
    'modules',
    `${SCRIPT}<style module>.a { color: rgb(1, 0, 0) }</style><style module src="./m.css"></style>`,
    ':class="[$style.a, $style.b, $style.c]"',
  ),
  bound: counter('bound', `${SCRIPT}<style scoped>p { order: v-bind('count + 1') }</style>`),
  growing: counter('growing'),
  broken: counter('broken', `${SCRIPT}\n<style scoped>\np { color: rgb(1, 0, 0) }\n</style>`),
  functional: '<template functional><p id="functional">before</p></template>',
  noted: counter(
    'noted',
    `${SCRIPT}<note lang="js">export default (c) => { c.note = 'one' }</note>`,
    ':title="$options.note"',
  ),
  prepared: counter('prepared').replace('before', 'PLACEHOLDER before'),
}

const names = Object.keys(COMPONENTS)
const FILES = {
  ...Object.fromEntries(names.map((name) => [`${name}.vue`, COMPONENTS[name]])),
  'index.html': htmlFor('/main.js'),
  'vite.config.js': `import vue from 'vue/vite'
    const prepare = (code, id) => (id.endsWith('prepared.vue') ? code.replace('PLACEHOLDER ', '') : undefined)
    export default { plugins: [{ name: 'prepare', enforce: 'pre', transform: prepare }, vue()] }`,
  'main.js': `import Vue from 'vue'
    ${names.map((name) => `import ${name} from './${name}.vue'`).join('\n')}
    new Vue({ render: (h) => h('main', [${names}].map((each) => h(each))) }).$mount('#app')`,
  'props.ts': 'export const START = 0\nexport interface Props { first?: string }',
  'start.js': 'export const START = 0',
  't.html': template('outside'),
  's.js': 'export default { data: () => ({ count: 0 }) }',
  's.css': 'p { color: rgb(1, 0, 0) }',
  'm.css': '.b { order: 1 }',
  'word.pug': '| before',
}

describeInChromium('hot reload', () => {
  describe.each(VITES)('in Vite $major', ({ folder }) => {
    let project, driver, page, errors
    const edit = (file, from, to) => editFile(project.file(file), from, to)
    const shows = (id, text) => page.waitForSelector(`#${id}:text-is("${text}")`)
    const hasStyle = (id, property, value) =>
      page.waitForFunction(
        ([id, property, value]) => getComputedStyle(document.getElementById(id)!)[property] === value,
        [id, property, value],
      )

    beforeAll(async () => {
      project = createProject(FILES, { links: ['pug'] })
      driver = startDriver(project, folder)
      ;({ page, errors } = await openPage(await driver.call('serve')))
      for (const name of names) await page.click(`#${name}`)
      await page.evaluate('window.neverReloaded = true')
    })
    afterEach(async () => {
      expect(errors.splice(0)).toEqual([])
      expect(await page.evaluate('window.neverReloaded')).toBe(true)
    })
    afterAll(() => driver.stop())

    test('keeps the state for a template or a style, and starts anew for a script', async () => {
      await edit('plain.vue', 'before', 'after')
      await shows('plain', 'after 1')
      await edit('plain.vue', 'rgb(1', 'rgb(2')
      await hasStyle('plain', 'color', 'rgb(2, 0, 0)')
      await shows('plain', 'after 1')
      expect(driver.log().trim().split('\n').at(-1)).toMatch(/hmr update \/plain\.vue\?vue&type=style\S*$/)
      await edit('plain.vue', 'count: 0', 'count: 40')
      await shows('plain', 'after 40')
    })

    test('does the same for <script setup> in TypeScript, and follows imported types', async () => {
      await edit('typed.vue', 'before', 'after')
      await shows('typed', 'after 1')
      await edit('typed.vue', '(START)', '(START + 40)')
      await shows('typed', 'after 40')
      await edit('props.ts', 'first', 'second')
      await page.waitForFunction('"second" in document.getElementById("typed").__vue__.$props')
    })

    test('starts anew when an import changes, before and after an edit to the template', async () => {
      await edit('start.js', '0', '10')
      await shows('importing', 'before 10')
      await page.click('#importing')
      await edit('importing.vue', 'before', 'after')
      await shows('importing', 'after 11')
      await edit('start.js', '10', '20')
      await shows('importing', 'after 20')
    })

    test('follows the files that src names', async () => {
      await edit('t.html', 'before', 'after')
      await shows('outside', 'after 1')
      await edit('s.css', 'rgb(1', 'rgb(2')
      await hasStyle('outside', 'color', 'rgb(2, 0, 0)')
      await shows('outside', 'after 1')
      await edit('s.js', '0', '40')
      await shows('outside', 'after 40')
      await edit('outside.vue', '<style scoped src="./s.css"></style>', '')
      await hasStyle('outside', 'color', 'rgb(0, 0, 0)')
      await edit('t.html', 'after', 'later')
      await shows('outside', 'later 40')
    })

    test('follows pug and its includes', async () => {
      await edit('word.pug', 'before', 'after')
      await shows('pug', 'after 1')
      await edit('pug.vue', '}}', '}}!')
      await shows('pug', 'after 1!')
    })

    test('hands instances the new names of each CSS module', async () => {
      await edit('modules.vue', '.a { color: rgb(1', '.c { color: rgb(2')
      await hasStyle('modules', 'color', 'rgb(2, 0, 0)')
      await edit('m.css', '1', '2')
      await hasStyle('modules', 'order', '2')
      expect(await styleOf(page, '#modules')).toBe('rgb(2, 0, 0)')
      await shows('modules', 'before 1')
    })

    test('follows v-bind() in CSS, a custom block, a functional template and a file that a plugin prepares', async () => {
      await edit('bound.vue', '+ 1', '+ 7')
      await hasStyle('bound', 'order', '7')
      await edit('noted.vue', 'one', 'two')
      await page.waitForSelector('#noted[title=two]')
      await edit('functional.vue', 'before', 'after')
      await shows('functional', 'after')
      await edit('prepared.vue', 'before', 'after')
      await shows('prepared', 'after 1')
    })

    test('adds a style, scopes it, and removes it', async () => {
      const style = '<style>p { letter-spacing: 3px }</style>'
      await edit('growing.vue', '</script>', `</script>${style}`)
      await hasStyle('plain', 'letterSpacing', '3px')
      await edit('growing.vue', '<style>', '<style scoped>')
      await hasStyle('plain', 'letterSpacing', 'normal')
      await hasStyle('growing', 'letterSpacing', '3px')
      await edit('growing.vue', '3px', '4px')
      await hasStyle('growing', 'letterSpacing', '4px')
      await hasStyle('plain', 'letterSpacing', 'normal')
      await edit('growing.vue', style.replace('<style>', '<style scoped>').replace('3', '4'), '')
      await hasStyle('growing', 'letterSpacing', 'normal')
    })

    test.each([
      ['template', 'before', '<b>before', /<b> has no matching end tag.*Fix: /s, '1:44'],
      ['script', 'count: 0', 'count: 0 0', /Syntax error in the script/, '2:50'],
      ['style', 'p {', 'p:deep( {', /not valid/, '4:'],
      ['file', '</style>', '</styl>', /never closed/, '3:1'],
    ])('shows a mistake in the %s in the overlay, and keeps the state', async (name, right, wrong, message, place) => {
      await edit('broken.vue', right, wrong)
      expect(await page.textContent('vite-error-overlay .message-body')).toMatch(message)
      expect(await page.textContent('vite-error-overlay .file')).toContain(`${project.file('broken.vue')}:${place}`)
      expect(await page.textContent('vite-error-overlay .frame')).toContain(wrong === '</styl>' ? '<style' : wrong)
      await edit('broken.vue', wrong, right)
      await page.waitForSelector('vite-error-overlay', { state: 'detached' })
      await edit('broken.vue', '<p ', `<p data-${name} `)
      await page.waitForSelector(`#broken[data-${name}]`)
      await edit('broken.vue', `<p data-${name} `, '<p ')
      await page.waitForSelector(`#broken:not([data-${name}])`)
      await shows('broken', 'before 1')
      expect(await styleOf(page, '#broken')).toBe('rgb(1, 0, 0)')
      expect(errors.splice(0).filter((error) => !/500|Failed to reload/.test(error))).toEqual([])
    })
  })
})

describeInChromium('a file that is still empty when the watcher reports it', () => {
  describe.each(VITES)('in Vite $major', ({ folder }) => {
    let project, driver, page

    beforeAll(async () => {
      project = createProject(FILES, { links: ['pug'] })
      driver = startDriver(project, folder)
      ;({ page } = await openPage(await driver.call('serve')))
      await page.waitForSelector('#plain')
    })
    afterAll(() => driver.stop())

    test.each([
      ['plain.vue', 'before', 'after', 'plain.textContent === "after 0"'],
      ['t.html', 'before', 'after', 'outside.textContent === "after 0"'],
      ['s.css', 'rgb(1', 'rgb(2', 'getComputedStyle(outside).color === "rgb(2, 0, 0)"'],
      ['s.js', '0', '40', 'outside.textContent.endsWith(" 40")'],
      ['word.pug', 'before', 'after', 'pug.textContent === "after 0"'],
      ['props.ts', 'first', 'second', '"second" in typed.__vue__.$props'],
      ['start.js', '0', '10', 'importing.textContent === "before 10"'],
    ])('is read once it is written: %s', async (file, from, to, condition) => {
      const hasArrived = `(() => { try { return ${condition} } catch { return false } })()`
      expect(await page.evaluate(hasArrived)).toBe(false)
      await editFile(project.file(file), from, to, saveSlowly)
      await page.waitForFunction(hasArrived)
    })
  })
})
