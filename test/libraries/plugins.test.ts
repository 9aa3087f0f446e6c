import { describeInChromium } from '../support/chromium'
import { useApps } from './support/scenarios'
import type { Session } from './support/session'

/** Drags an element to just inside the top or bottom edge of another. */
async function drag(user: Session, from: string, to: string, edge: 'top' | 'bottom') {
  const [source, target] = await Promise.all([from, to].map((selector) => user.page.locator(selector).boundingBox()))
  await user.act('press', ({ mouse }) => mouse.move(100, source.y + 30).then(() => mouse.down()))
  await user.act('lift', ({ mouse }) => mouse.move(110, source.y + 30, { steps: 2 }))
  await user.act('move', ({ mouse }) => mouse.move(110, target.y + (edge === 'top' ? 5 : 55), { steps: 2 }))
  await user.act('drop', ({ mouse }) => mouse.up())
}

describeInChromium('plugins and ways to write components', () => {
  const scenario = useApps(['vue-i18n', 'class-components', 'vue-meta', 'vuedraggable', 'vueuse', 'jsx'])

  scenario('vue-i18n', 'messages from <i18n> blocks, v-t and components follow the locale', async (user) => {
    expect(await user.texts('h1, p')).toEqual(['Market', 'Hello, Mei', 'one apple', 'Mei accepts Market', '€1,000.00'])
    await user.act('choose', (page) => page.selectOption('select', 'de'))
    await user.run(`app.name = 'Ines', app.count = 3`)
    expect(await user.texts('h1, p')).toEqual([
      'Markt',
      'Hallo, Ines',
      '3 Äpfel',
      'Markt akzeptiert Ines',
      '3.000,00 €',
    ])
  })

  scenario('class-components', 'fields, accessors, mixins and each decorator work', async (user) => {
    expect(user.log).toEqual(['count 1 at first'])
    await user.click('button')
    expect(user.log).toEqual(['count 3 1'])
    await user.fill('input', 'Boxes')
    await user.run(`app.theme = 'dark'`)
    expect(await user.texts('.dark button, .summary')).toEqual(['+2 kg from 1kg, 1 clicks', 'Boxes: 3'])
    expect(await user.run('JSON.stringify(app.stepper.seen)')).toBe('[2,{},["update:label","change"],"App",true]')
    expect(await user.run('Object.keys(app.stepper.$data).sort()')).toEqual(['clicks', 'seen', 'startedAt'])
  })

  scenario('vue-meta', 'the head follows state, activation and destruction', async (user) => {
    const head = `[document.title, document.querySelector('[name=description]').content, document.body.className]`
    expect(await user.run(head)).toEqual(['Welcome | Shop', 'A shop', ''])
    await user.run(`app.product = 'Tea', app.hasOffer = true`)
    await user.run(`app.product = 'Rye'`)
    expect(await user.run(head)).toEqual(['Rye | Shop', 'All about Rye', 'sale'])
    await user.run(`app.product = '', app.hasOffer = false`)
    expect(await user.run(head)).toEqual(['Welcome | Shop', 'A shop', ''])
  })

  scenario('vuedraggable', 'rows that were dragged, in a list or to another, keep updating', async (user) => {
    await drag(user, '#Ines', '#Anders', 'bottom')
    expect(await user.run('app.waiting.map(({ name }) => name)')).toEqual(['Anders', 'Ines', 'Mei'])
    await drag(user, '#Mei', '#Omar', 'top')
    expect(user.log).toEqual(['added Mei 0'])
    await user.run('app.waiting[1].age++, app.served[0].age++, void app.waiting.reverse()')
    expect(await user.texts('h2, li')).toEqual(['Waiting 2', 'Ines 42', 'Anders 29', 'Mei 36', 'Omar 52'])
  })

  scenario('vueuse', 'composables of state debounce, undo and store', async (user) => {
    await user.fill('#text', 'one')
    await user.fill('#text', 'three')
    expect([await user.texts('.slow'), await user.page.title()]).toEqual([['three 5'], 'three'])
    await user.click('#grow')
    expect(await user.run('localStorage.settings')).toBe('{"size":2}')
    await user.click('#undo')
    expect(await user.texts('.slow')).toEqual(['one 3'])
  })

  scenario('vueuse', 'composables of elements measure and listen, until their component goes', async (user) => {
    await user.click('#grow')
    await user.press('F2')
    expect([user.log, await user.texts('#grow, .size')]).toEqual([['F2'], ['Grow from 200', '2']])
    await user.click('.size')
    expect(user.log).toEqual(['disposed'])
    await user.press('F2')
    expect(user.log).toEqual([])
  })

  scenario('jsx', 'v-model, v-on, spreads, slots and functional components work', async (user) => {
    expect(await user.texts('.badge')).toEqual([])
    await user.fill('#draft', ' rye ')
    await user.press('Enter')
    await user.click('#loud')
    await user.click('.loud li')
    expect([user.log, await user.texts('h2, li, p i')]).toEqual([
      ['first', 'second'],
      ['Items 2', 'tea', 'rye', '2'],
    ])
  })
})
