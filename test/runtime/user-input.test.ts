// Input from the browser itself, which dispatched events cannot imitate. Each test holds for Vue too.
import { describeInChromium } from '../support/chromium'
import { SCRIPTS, usePages } from './page'

declare const vm: any

describeInChromium('real input', () => {
  const visit = usePages()

  describe.each(Object.entries(SCRIPTS))('on %s', (_, script) => {
    async function open(template: string, data: object, before = '') {
      const options = JSON.stringify({ el: '#app', template, data })
      const { page, ...rest } = await visit(
        `<p id="app"></p><script src="${script}"></script><script>${before}; var vm = new Vue(${options})</script>`,
      )
      return { page, ...rest, read: () => page.evaluate(() => JSON.parse(JSON.stringify(vm.$data))) }
    }

    test.each(['input', 'textarea'])(
      'an IME composition in <%s> reaches the model when it is committed',
      async (tag) => {
        const { page, read } = await open(`<div><${tag} v-model="text"/>{{ clock }}</div>`, { text: 'a', clock: 0 })
        const ime = await page.context().newCDPSession(page)
        await page.focus(tag)
        await page.keyboard.press('End')
        for (const text of ['n', 'ni']) {
          await ime.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length })
          await page.evaluate(() => vm.clock++)
          expect([(await read()).text, await page.inputValue(tag)]).toEqual(['a', `a${text}`])
        }
        await ime.send('Input.insertText', { text: '你' })
        expect([(await read()).text, await page.inputValue(tag)]).toEqual(['a你', 'a你'])
      },
    )

    test.each(['the document', 'a shadow root'])(
      'a click in %s does not reach the listener that its own render attaches',
      async (place) => {
        const { page, read } = await open(
          `<div><p v-if="isOpen" class="a" @click="closed++"><b>x</b></p><p v-else class="a"><b @click="isOpen = true">x</b></p></div>`,
          { isOpen: false, closed: 0 },
        )
        if (place === 'a shadow root') {
          await page.evaluate(() => {
            document.body.appendChild(document.createElement('div')).attachShadow({ mode: 'open' }).append(vm.$el)
          })
        }
        await page.click('b')
        expect(await read()).toEqual({ isOpen: true, closed: 0 })
        await page.click('b')
        expect(await read()).toEqual({ isOpen: true, closed: 1 })
      },
    )

    test('typing in the middle of a text keeps the caret', async () => {
      const { page, read } = await open('<div><p><input :value="text" @input="text = $event.target.value"></p></div>', {
        text: 'ad',
      })
      await page.focus('input')
      await page.keyboard.press('End')
      await page.keyboard.press('ArrowLeft')
      await page.keyboard.type('bc')
      expect(await read()).toEqual({ text: 'abcd' })
    })

    test('.number and .trim let the user type what they would remove', async () => {
      const { page, read } = await open(
        '<div><input id="n" v-model.number="n"><input id="t" v-model.trim="text"></div>',
        { n: '', text: '' },
      )
      await page.focus('#n')
      await page.keyboard.type('1.05')
      await page.focus('#t')
      await page.keyboard.type('a b ')
      await page.focus('#n')
      expect([await read(), await page.inputValue('#t')]).toEqual([{ n: 1.05, text: 'a b' }, 'a b'])
    })

    test.each([
      [
        'a reused root',
        '<div v-if="open" id="a"><b @click="open = false">x</b></div><div v-else id="b" @click="hits++"><b>x</b></div>',
      ],
      [
        'a reused inner element',
        '<div><p v-if="open"><u id="a"><b @click="open = false">x</b></u></p><p v-else><u @click="hits++">' +
          '<b id="b">x</b></u></p></div>',
      ],
      [
        'an object of listeners',
        '<div v-on="open ? {} : { click: () => hits++ }"><b @click="open = false">x</b></div>',
      ],
    ])('a listener that a click adds to %s does not get that click', async (_, template) => {
      const { page, read } = await open(template, { open: true, hits: 0 })
      await page.click('b')
      expect(await read()).toEqual({ open: false, hits: 0 })
      await page.click('b')
      expect(await read()).toEqual({ open: false, hits: 1 })
    })

    test('a click still reaches the listeners above an element that it re-rendered', async () => {
      const { page, read } = await open(
        '<div @click="outer++"><p @click="middle++"><b @click="inner++">{{ inner }}{{ middle }}</b></p></div>',
        { inner: 0, middle: 0, outer: 0 },
      )
      await page.click('b')
      expect(await read()).toEqual({ inner: 1, middle: 1, outer: 1 })
    })

    test('a checkbox survives a render between its click and its change', async () => {
      const { page, read } = await open(
        '<div @click="clicks++">{{ clicks }}<input type="checkbox" v-model="on"></div>',
        { on: false, clicks: 0 },
      )
      await page.click('input')
      expect([await read(), await page.isChecked('input')]).toEqual([{ on: true, clicks: 1 }, true])
    })

    test('.passive cannot prevent, and .prevent can', async () => {
      const { page } = await open(
        '<div><input id="a" type="checkbox" @click.passive="$event.preventDefault()">' +
          '<input id="b" type="checkbox" @click.prevent></div>',
        {},
      )
      await page.click('#a')
      await page.click('#b')
      expect([await page.isChecked('#a'), await page.isChecked('#b')]).toEqual([true, false])
    })

    test('removing a focused input that saves on blur raises no error', async () => {
      const { page, read, problems } = await open(
        '<div><p v-if="editing"><input @keydown.enter="editing = false" @blur="editing = false; saves++"></p></div>',
        { editing: true, saves: 0 },
      )
      await page.press('input', 'Enter')
      expect([(await read()).editing, await page.locator('input').count(), problems]).toEqual([false, 0, []])
    })

    test('each custom element is constructed once, and each image loads', async () => {
      const define = `Vue.config.ignoredElements = ['x-clock']; var made = 0; customElements.define('x-clock', class extends HTMLElement { constructor() { super(); made++ } })`
      const { page, read, problems } = await open(
        '<ul><li v-for="n in 3"><p><x-clock :zone="n"/></p><p><img src="/a.png" @error="answers++">' +
          '<b>{{ n }}</b></p></li></ul>',
        { answers: 0 },
        define,
      )
      await page.waitForFunction(() => vm.answers >= 3)
      expect([await page.evaluate('made'), await read(), problems]).toEqual([3, { answers: 3 }, []])
    })
  })
})
