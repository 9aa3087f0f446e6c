// What every toolchain must do. Each project in projects/ is laid over projects/common, and so shows TallyCard.vue.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import http from 'node:http'
import path from 'node:path'
import { setTimeout as pause } from 'node:timers/promises'
import { stripVTControlCharacters } from 'node:util'
import type { Page } from 'playwright-core'
import { isOnBlockPath, listen, visit, visitFolder } from '../package/browser'
import { Folder, packOriel, userEnvironment } from '../package/support'
import { describeInChromium } from '../support/chromium'

export interface Toolchain {
  project: string
  /** The folder that the build fills. */
  output?: string
  /** The command that serves on the port in `$PORT`. */
  serve?: string
  env?: NodeJS.ProcessEnv
  /** Uses what only this project has. */
  use(page: Page): Promise<void>
  /** Declares further tests. */
  more?(app: () => Folder): void
}

const CARD = 'src/components/TallyCard.vue'
const REPLACED =
  /^(vue|vue-(loader|template-compiler|style-loader|server-renderer|hot-reload-api)|@vue\/(vue2-jest|component-compiler-utils))@|^@vue\/compiler-sfc@2/

export async function greet(page: Page, result = '#result'): Promise<void> {
  await page.fill('#name', 'Ada')
  await page.waitForSelector(`${result}:has-text("Hello, Ada")`)
}

const colourOfHeading = (page: Page, colour: string) =>
  page.waitForFunction((wanted) => getComputedStyle(document.querySelector('.tally h2')!).color === wanted, colour)

async function useCard(page: Page): Promise<void> {
  await page.click('.tally .add')
  await page.waitForSelector('.tally p:has-text("1 times")')
  await colourOfHeading(page, 'rgb(0, 128, 0)')
  await page.waitForFunction(() => document.querySelector<HTMLImageElement>('.tally img')!.naturalWidth === 8)
  expect(await isOnBlockPath(page, '.tally')).toBe(true)
}

async function editCard(page: Page, app: Folder): Promise<void> {
  const edit = (from: string, to: string) => app.write({ [CARD]: app.read(CARD).replace(from, to) })
  await page.evaluate('window.neverReloaded = true')

  // webpack 4 cannot parse this expression, so Babel must get to it first.
  edit('Clicks so far', "Clicks {{ since?.label ?? 'until now' }}")
  await page.waitForSelector('.tally h2:text("Clicks until now")')
  expect(await page.textContent('.tally output')).toBe('1')

  edit('rgb(0, 128, 0)', 'rgb(0, 0, 255)')
  await colourOfHeading(page, 'rgb(0, 0, 255)')
  expect(await page.textContent('.tally output')).toBe('1')

  edit('count: 0', 'count: 40')
  await page.waitForSelector('.tally output:text-is("40")')
  expect(await page.evaluate('window.neverReloaded')).toBe(true)
}

async function whileServing(app: Folder, command: string, use: (port: number) => Promise<void>): Promise<void> {
  const probe = http.createServer()
  const port = await listen(probe)
  await once(probe.close(), 'close')

  // In a process group of its own, so that what npm starts ends with it.
  const server = spawn(command, { cwd: app.path, env: { ...app.env, PORT: String(port) }, shell: true, detached: true })
  const closed = once(server, 'close')
  let log = ''
  for (const stream of [server.stdout, server.stderr])
    stream.on('data', (chunk) => (log += stripVTControlCharacters(String(chunk))))
  try {
    for (let seconds = 0; !/compiled (successfully|with)/i.test(log); seconds++) {
      if (server.exitCode !== null || seconds > 400) throw new Error('The server did not start.')
      await pause(1000)
    }
    await use(port)
  } catch (error) {
    console.error(log.slice(-6000))
    throw error
  } finally {
    if (server.exitCode === null) process.kill(-server.pid!, 'SIGKILL')
    await closed
  }
}

export function describeToolchain(title: string, toolchain: Toolchain): void {
  const {
    project,
    output = 'dist',
    serve = 'npm run serve -- --host 127.0.0.1 --port $PORT',
    env,
    use,
    more,
  } = toolchain

  describeInChromium(title, () => {
    let home: Folder
    let app: Folder

    function laySources(folder: string): void {
      for (const layer of ['common', project]) {
        fs.cpSync(path.join(__dirname, 'projects', layer, folder), app.file(folder), { recursive: true })
      }
    }

    beforeAll(() => {
      home = Folder.temporary()
      app = home.folder('app', userEnvironment(env))
      laySources('.')
      app.run('npm ci')
      expect(JSON.parse(app.read('node_modules/vue/package.json')).name).toBe('vue')
      app.run(`npm install vue@${packOriel(home)}`)
      app.run('npx --no oriel migrate')
    })

    // Undoes a test's edits.
    afterEach(() => laySources('src'))
    afterAll(() => home.remove())

    test('has a lockfile that is free of the replaced packages, and that installs', () => {
      const locked = Object.entries<any>(JSON.parse(app.read('package-lock.json')).packages).map(
        ([location, { name, version }]) => `${name ?? location.split('node_modules/').pop()}@${version}`,
      )
      expect(locked).toContain('oriel-vue-loader@15.11.1')
      expect(locked.filter((entry) => REPLACED.test(entry))).toEqual([])
      app.run('npm ci --dry-run --ignore-scripts')
    })

    test('builds an app that works, on the block path', async () => {
      app.run('npm run build')
      await visitFolder(app.file(output), async (page) => {
        await useCard(page)
        await use(page)
      })
    })

    test('reloads a template, a style and a script while it serves', async () => {
      await whileServing(app, serve, (port) =>
        visit(port, async (page) => {
          await useCard(page)
          await editCard(page, app)
          await use(page)
        }),
      )
    })

    more?.(() => app)
  })
}
