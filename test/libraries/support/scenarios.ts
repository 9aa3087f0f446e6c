// A scenario uses an app as a person would. It is played on Vue and on each build of Oriel: its own expectations must
// hold on all of them, and after every action Oriel's page must be the same as Vue's.
import { execFile } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { promisify } from 'node:util'
import type { Browser } from 'playwright-core'
import { launchChromium } from '../../support/chromium'
import { contendersFor, SLIM } from './contenders'
import { serve } from './server'
import { Session } from './session'

type Play = (session: Session) => Promise<void>

/** `where` is an app's name, and then the address to start at: `element-ui/table`. */
type Scenario = (where: string, title: string, play: Play) => void

/** Builds the apps once, for all the scenarios of the enclosing `describe`. Stylesheets are paths in node_modules. */
export function useApps(apps: string[], stylesheets: string[] = []): Scenario {
  const contenders = contendersFor(apps)
  let bundles: string
  let browser: Browser
  let sessions: Session[]
  let server: Awaited<ReturnType<typeof serve>>

  beforeAll(async () => {
    bundles = fs.mkdtempSync(path.join(os.tmpdir(), 'oriel-libraries-'))
    await promisify(execFile)(process.execPath, [path.join(__dirname, 'build.js'), bundles, ...apps])
    server = await serve(bundles, stylesheets)
    browser = await launchChromium()
    sessions = await Promise.all(contenders.map((contender) => Session.open(browser, contender)))
  }, 600_000)

  afterAll(async () => {
    await browser?.close()
    server?.close()
    fs.rmSync(bundles, { recursive: true, force: true })
  })

  if (contenders.includes(SLIM))
    test('the slim build has left something out', () => {
      const kept = /\/\/ Built-ins: (.*)\./.exec(fs.readFileSync(path.join(bundles, SLIM.id, `${apps[0]}.js`), 'utf8'))
      expect(kept[1]).not.toContain('filters')
    })

  async function playOn(session: Session, where: string, play: Play): Promise<object[]> {
    const [app, ...address] = where.split('/')
    const { contender } = session
    try {
      await session.load(`${server.origin}/${address.join('/')}`, app)
      expect(await session.page.evaluate('describeApp()')).toEqual({
        runsOnOriel: contender.runtime === 'oriel',
        hasBlocks: contender.loader === 'oriel',
      })
      await play(session)
      expect(session.complaints).toEqual([])
      return session.trace
    } catch (error) {
      throw new Error([`On ${contender.id}: ${error.message}`, ...session.complaints].join('\n\n'), { cause: error })
    } finally {
      // SCREENSHOTS=folder shows how each scenario ended.
      if (process.env.SCREENSHOTS && contender.id === 'oriel-production') {
        await session.page.screenshot({ path: path.join(process.env.SCREENSHOTS, `${where}.png`) })
      }
    }
  }

  return (where, title, play) =>
    test(`${where.split('/')[0]}: ${title}`, async () => {
      const results = await Promise.allSettled(sessions.map((session) => playOn(session, where, play)))
      const [reference, ...others] = results.map((result) => {
        if (result.status === 'rejected') throw result.reason
        return result.value
      })
      others.forEach((trace, index) => {
        const on = contenders[index + 1].id
        trace.forEach((seen, step) => expect({ on, ...seen }).toEqual({ on, ...reference[step] }))
      })
    })
}
