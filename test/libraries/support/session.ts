import type { Browser, Locator, Page } from 'playwright-core'
import { prepareWindow } from './window'

export interface Contender {
  id: string
  runtime: string
  loader: string
  mode: string
}

/** Long enough for every delay, debounce and animation that the libraries start. */
const SETTLING_TIME = 400

/** What libraries write to the console in ordinary use. */
const LIBRARY_NOTICES = /^async-validator:|^\[vue-router\] <router-link>'s tag prop is deprecated/

/** The page is at rest, so there is nothing to wait for. */
const AT_ONCE = { force: true, timeout: 20_000 }

/** One contender's page. After each action it lets the page come to rest, and notes all that a user or the app saw. */
export class Session {
  trace: object[] = []
  /** What reached the console as an error or a warning. */
  readonly complaints: string[] = []
  /** What the app has logged during the last action. */
  log: unknown[] = []

  private constructor(
    readonly page: Page,
    readonly contender: Contender,
  ) {
    page.on('console', (message) => {
      if (/error|warning/.test(message.type()) && !LIBRARY_NOTICES.test(message.text()))
        this.complaints.push(message.text())
    })
    page.on('pageerror', (error) => this.complaints.push(error.stack ?? error.message))
  }

  static async open(browser: Browser, contender: Contender): Promise<Session> {
    const page = await browser.newPage({ viewport: { width: 1100, height: 800 }, locale: 'en-US', timezoneId: 'UTC' })
    page.setDefaultTimeout(60_000)
    await page.addInitScript(prepareWindow)
    return new Session(page, contender)
  }

  /** Starts afresh in the same tab, which is much quicker than in a new one. */
  async load(url: string, app: string): Promise<void> {
    this.trace = []
    this.complaints.length = 0
    await this.page.mouse.move(0, 0)
    await this.page.setExtraHTTPHeaders({ script: `${this.contender.id}/${app}` })
    await this.act('load', async (page) => void (await page.goto(url)))
  }

  get isDevelopment(): boolean {
    return this.contender.mode === 'development'
  }

  /** Does anything else that a user can. */
  async act<Result>(name: string, action: (page: Page) => Promise<Result>): Promise<Result> {
    const result = await action(this.page)
    const seen = await this.page.evaluate((time) => (window as any).settle(time), SETTLING_TIME)
    this.log = seen.log
    this.trace.push({ after: name, result, ...seen })
    return result
  }

  click(selector: string): Promise<void> {
    return this.act(`click ${selector}`, () => this.visible(selector).first().click(AT_ONCE))
  }

  hover(selector: string): Promise<void> {
    return this.act(`hover ${selector}`, () => this.visible(selector).first().hover(AT_ONCE))
  }

  fill(selector: string, text: string): Promise<void> {
    return this.act(`fill ${selector}`, (page) => page.fill(selector, text))
  }

  press(key: string): Promise<void> {
    return this.act(`press ${key}`, (page) => page.keyboard.press(key))
  }

  /** Evaluates an expression in the page, where `app` is the instance of the app's own top component. */
  run(expression: string): Promise<any> {
    return this.act(expression, (page) => page.evaluate(expression))
  }

  /** The text of each visible match, with white space collapsed. */
  async texts(selector: string): Promise<string[]> {
    const texts = await this.visible(selector).allInnerTexts()
    return texts.map((text) => text.replace(/\s+/g, ' ').trim())
  }

  private visible(selector: string): Locator {
    return this.page.locator(selector).filter({ visible: true })
  }
}
