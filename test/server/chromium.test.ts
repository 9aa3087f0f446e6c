import { fork, type ChildProcess } from 'node:child_process'
import { once } from 'node:events'
import path from 'node:path'
import { Bundler } from '../loader/support/bundlers'
import { describeInChromium, launchChromium } from '../support/chromium'
import { buildShop, PAGE } from './shop'

describeInChromium('a page with a router and a store, from a Node server', () => {
  const bundler = new Bundler('webpack5')
  let server: ChildProcess
  let browser: any
  let address: string

  beforeAll(async () => {
    server = fork(path.join(__dirname, 'shop-server.js'), { silent: true })
    server.send({ ...(await buildShop(bundler, 'development')), template: PAGE })
    ;[address] = await once(server, 'message')
    browser = await launchChromium()
  }, 300_000)

  afterAll(async () => {
    bundler.stop()
    server?.kill()
    await browser?.close()
  })

  /** Notes each change to the tree from the end of parsing, which is before the deferred scripts run. */
  function watchTree() {
    const changes: string[] = ((window as any).changes = [])
    const observer = new MutationObserver((records) => changes.push(...records.map(({ target }) => target.nodeName)))
    const watch = () => observer.observe(document.body, { childList: true, characterData: true, subtree: true })
    document.addEventListener('readystatechange', watch, { once: true })
  }

  async function open(url: string) {
    const page = await browser.newPage()
    const problems: string[] = []
    page.on('pageerror', (error: Error) => problems.push(error.message))
    page.on('console', (message: any) => message.text().startsWith('[Vue') && problems.push(message.text()))
    await page.addInitScript(watchTree)
    await page.goto(address + url)
    await page.waitForFunction('window.app')
    return { page, problems }
  }

  test('is hydrated without a new node, and then works', async () => {
    const name = '</script><b>&'
    const { page, problems } = await open(`/item/${encodeURIComponent(name)}`)
    expect(await page.evaluate('changes')).toEqual([])
    expect(await page.textContent('h1')).toBe(name)
    expect(await page.$eval('h1', (heading: Element) => getComputedStyle(heading).color)).toBe('rgb(1, 2, 3)')

    await page.fill('input', 'typed')
    await page.click('button')
    expect([await page.textContent('output'), await page.textContent('#basket')]).toEqual(['typed', `Basket: ${name};`])
    await page.click('nav li b')
    expect([await page.textContent('h1'), page.url()]).toEqual(['Welcome', `${address}/`])
    await page.goBack()
    expect(await page.inputValue('input')).toBe('typed')
    expect(problems).toEqual([])
  })

  test('loads a lazy route and its styles when it is first needed', async () => {
    const { page, problems } = await open('/')
    await page.click('#lamp')
    await page.waitForSelector('h1[title=lamp]')
    expect(await page.$eval('h1', (heading: Element) => getComputedStyle(heading).color)).toBe('rgb(1, 2, 3)')
    expect(problems).toEqual([])
  })

  test('a request that fails leaves the server serving', async () => {
    const statuses: number[] = []
    for (const url of ['/item/broken', '/nowhere', '/']) statuses.push((await fetch(address + url)).status)
    expect(statuses).toEqual([500, 404, 200])
  })
})
