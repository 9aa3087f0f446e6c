import type { Browser, BrowserContext, Page } from 'playwright-core'
import { describeInChromium, launchChromium } from '../support/chromium'
import { startDevServer } from './dev-server'

let server: Awaited<ReturnType<typeof startDevServer>>
let browser: Browser
let context: BrowserContext
let page: Page
let complaints: string[]

/** Serves the app to the tests around it. Each gets empty storage, and fails on any error or warning. */
function useApp(...webpackArgs: string[]) {
  beforeAll(async () => {
    server = await startDevServer(...webpackArgs)
    browser = await launchChromium()
  }, 300_000)

  afterAll(async () => {
    await browser?.close()
    await server?.stop()
  })

  beforeEach(async () => {
    complaints = []
    context = await browser.newContext({ viewport: { width: 1280, height: 900 }, reducedMotion: 'reduce' })
    context.on('weberror', (error) => complaints.push(String(error.error())))
    context.on('console', (message) => ['error', 'warning'].includes(message.type()) && complaints.push(message.text()))
    page = await context.newPage()
    await page.goto(server.url)
  })

  afterEach(async () => {
    await context.close()
    expect(complaints).toEqual([])
  })
}

const region = (name: string, on = page) => on.getByRole('region', { name, exact: true })
const card = (title: string, on = page) => on.locator('.card:visible', { hasText: title })
const titles = (column: string) => region(column).locator('.card:visible .title').allTextContents()
const focusOn = (title: string) => card(title).and(page.locator(':focus')).waitFor()
const editor = (name: string) => region(name).getByRole('textbox')
const openPlayground = () => page.getByRole('link', { name: 'Playground' }).click()

async function press(...keys: string[]) {
  for (const key of keys) await page.keyboard.press(key)
}

const ZOOM = 'Zoom into paintings on a phone'
const BASKET = 'Basket forgets child tickets'

describeInChromium('the example app', () => {
  useApp()

  describe('board', () => {
    test('adds cards from the keyboard and keeps them over a reload', async () => {
      await card(ZOOM).focus()
      await press('n')
      await page.keyboard.type('Check the <b>alarm</b>\n   \nAnother one\n')
      await press('Escape')
      expect(await page.locator(':focus').getAttribute('aria-label')).toBe('Add a card to In review')
      await page.reload()
      expect(await titles('In review')).toEqual([ZOOM, BASKET, 'Check the <b>alarm</b>', 'Another one'])
    })

    test('walks between cards with the arrow keys', async () => {
      await card('Gift tickets').focus()
      await press('ArrowRight')
      await focusOn('Photograph the stained glass')
      await press('ArrowRight', 'ArrowUp', 'ArrowUp')
      await focusOn(ZOOM)
    })

    test('moves a card with Shift and an arrow, and the focus goes with it', async () => {
      await card(ZOOM).focus()
      await press('Shift+ArrowDown', 'Shift+ArrowDown')
      expect(await titles('In review')).toEqual([BASKET, ZOOM])
      await press('Shift+ArrowRight', 'Shift+ArrowRight', 'Shift+ArrowUp')
      await focusOn(ZOOM)
      expect((await titles('Done'))[0]).toBe(ZOOM)
      await page.getByText('4 of 12 cards done').waitFor()
      expect(await page.locator('[aria-live]').textContent()).toBe('Moved to Done, position 1')
    })

    test('moves a card by dragging', async () => {
      await card('Gift tickets').dragTo(card(BASKET), { targetPosition: { x: 40, y: 8 } })
      expect(await titles('In review')).toEqual([ZOOM, 'Gift tickets', BASKET])
      expect(await titles('Backlog')).not.toContain('Gift tickets')
    })

    test('edits a card in a dialog', async () => {
      await card(ZOOM).press('Enter')
      const dialog = page.getByRole('dialog')
      await dialog.getByLabel('Column').selectOption('Done')
      await dialog.getByLabel('Owner').selectOption('Chen Wei')
      await dialog.getByLabel('Bug').check()
      await dialog.getByLabel('Title').fill('Pinch to zoom')
      await press('Enter')
      await focusOn('Pinch to zoom')
      expect((await titles('Done')).at(-1)).toBe('Pinch to zoom')
      expect(await card('Pinch to zoom').locator('.details > *').allTextContents()).toEqual(['Feature', 'Bug', 'CW'])
    })

    test('drops an edit on Escape', async () => {
      await card(ZOOM).press('Enter')
      await page.getByRole('dialog').getByLabel('Title').fill('Never saved')
      await press('Escape')
      await page.locator('dialog').waitFor({ state: 'detached' })
      await focusOn(ZOOM)
      expect(await titles('In review')).toEqual([ZOOM, BASKET])
    })

    test('deletes a card and brings it back', async () => {
      await card(ZOOM).press('Delete')
      await focusOn(BASKET)
      expect(await titles('In review')).toEqual([BASKET])
      await press('Control+z')
      await focusOn(ZOOM)
      expect(await titles('In review')).toEqual([ZOOM, BASKET])
    })

    test('filters by words and by labels', async () => {
      await press('/')
      await page.keyboard.type('TICKETS')
      await page.getByText('3 matches').waitFor()
      await page.getByRole('search').getByLabel('Bug').check()
      expect(await page.locator('.card:visible .title').allTextContents()).toEqual([BASKET])
      expect(await region('Backlog').innerText()).toContain('No matching cards')
    })

    test('shows what another tab changes', async () => {
      const other = await context.newPage()
      await other.goto(server.url)
      await card(ZOOM, other).press('Delete')
      await card(ZOOM).waitFor({ state: 'hidden' })
      expect(await titles('In review')).toEqual([BASKET])
    })

    test('keeps a copy of a saved board that it cannot read, and says so', async () => {
      await page.evaluate(() => localStorage.setItem('oriel-board', '[{"cards":7}]'))
      await page.reload()
      await page.getByText('The saved board could not be read').waitFor()
      expect(await page.evaluate(() => localStorage.getItem('oriel-board-unreadable'))).toBe('[{"cards":7}]')
      expect(await titles('In review')).toEqual([ZOOM, BASKET])
    })
  })

  describe('playground', () => {
    test('is fetched only on the first visit', async () => {
      const fetched = () =>
        page.evaluate(() =>
          performance
            .getEntriesByType('resource')
            .map(({ name }) => name)
            .join(),
        )
      expect(await fetched()).not.toContain('playground')
      await openPlayground()
      await region('Result').waitFor()
      expect(await fetched()).toContain('playground')
      expect(await page.title()).toBe('Playground · Oriel')
    })

    test('shows the tree, the code and the live result of what is typed', async () => {
      await openPlayground()
      await editor('Data').fill('{ "count": 41 }')
      await editor('Template').fill('<button @click="count++">{{ count }}</button>')
      expect(await region('Syntax tree').innerText()).toMatch(/<button>\s+events: click\s+_s\(count\)/)
      expect(await region('Generated code').innerText()).toContain("_c('button'")
      await region('Result').getByRole('button', { name: '41' }).click()
      expect(await region('Result').getByRole('button').innerText()).toBe('42')
    })

    test('runs every example, with and without blocks', async () => {
      await openPlayground()
      await region('Result').waitFor()
      const examples = await page.getByRole('group', { name: 'Examples' }).getByRole('button').all()
      expect(examples).toHaveLength(4)
      for (const example of examples) {
        await example.click()
        await page.getByLabel('Blocks').uncheck()
        const classic = await region('Result').innerHTML()
        await page.getByLabel('Blocks').check()
        expect(await region('Result').innerHTML()).toBe(classic)
        expect(await page.getByRole('alert').count()).toBe(0)
      }
      expect(await region('Generated code').innerText()).toContain('_B(')
    })

    test('locates a mistake, keeps the last result, and recovers', async () => {
      await openPlayground()
      await editor('Template').fill('<div>\n  <span>\n</div>')
      expect(await page.getByRole('alert').innerText()).toMatch(/line 2, column 3:.*<span>/)
      expect(await region('Result').innerText()).toContain('Hello, Ada!')
      await editor('Template').fill('<p>Bye, {{ name }}</p>')
      await region('Result').getByText('Bye, Ada').waitFor()
      expect(await page.getByRole('alert').count()).toBe(0)
    })

    test('explains bad data, an unknown name and an exception', async () => {
      await openPlayground()
      await editor('Template').fill('<p>{{ nmae }}{{ name.first.letter }}</p>')
      const problems = await region('Result').getByRole('alert').innerText()
      expect(problems).toMatch(/Warning:.*nmae/)
      expect(problems).toMatch(/Error: TypeError.*letter/)
      await editor('Data').fill('[]')
      await page.getByText('The data must be an object').waitFor()
    })
  })

  test('fits a phone', async () => {
    await page.setViewportSize({ width: 340, height: 700 })
    const width = () => page.evaluate(() => document.documentElement.scrollWidth)
    expect(await width()).toBe(340)
    await openPlayground()
    await region('Result').waitFor()
    expect(await width()).toBe(340)
  })
})

describeInChromium('the example app, built for production', () => {
  useApp('--mode', 'production', '--no-optimization-minimize', '--no-performance')

  test('has its styles, a working board and a working playground', async () => {
    expect(await card(ZOOM).evaluate((element) => getComputedStyle(element).borderRadius)).toBe('10px')
    await card(ZOOM).press('Shift+ArrowDown')
    expect(await titles('In review')).toEqual([BASKET, ZOOM])
    await openPlayground()
    await region('Result').getByRole('textbox').fill('Grace')
    expect(await region('Result').innerText()).toContain('Hello, Grace!')
  })
})
