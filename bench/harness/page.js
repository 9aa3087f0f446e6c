// Drives one contender's page, which has a process and a heap of its own; apps/shared/scenario.js is the other half.
const path = require('node:path')
const { inBench } = require('./paths')

/** Runs in the page. */
function loadFile(url) {
  const isScript = url.endsWith('.js')
  const element = document.createElement(isScript ? 'script' : 'link')
  Object.assign(element, isScript ? { src: url } : { rel: 'stylesheet', href: url })
  return new Promise((resolve, reject) => {
    element.onload = () => resolve()
    element.onerror = () => reject(new Error(`Could not load ${url}`))
    document.head.append(element)
  })
}

/** Runs in the page. What form controls hold is not in the HTML, so it is appended as text. */
function readStage() {
  const stage = document.querySelector('#stage')
  const state = (control) => (control.type === 'checkbox' || control.type === 'radio' ? control.checked : control.value)
  return stage.innerHTML + JSON.stringify([...stage.querySelectorAll('input, select, textarea')].map(state))
}

async function openPage({ browser, origin }, { bundle, stylesheet = 'apps/shared/page.css', scale = 1 }) {
  const page = await browser.newPage({ viewport: { width: 1000, height: 600 } })
  const errors = []
  page.on('pageerror', (error) => errors.push(error.stack))
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()))
  await page.goto(`${origin}/?scale=${scale}`)
  const devtools = await page.context().newCDPSession(page)

  // Playwright's own `evaluate` would put its helpers on the heap that we measure.
  async function evaluate(expression) {
    const reply = await devtools.send('Runtime.evaluate', { expression, awaitPromise: true, returnByValue: true })
    if (reply.exceptionDetails) errors.push(reply.exceptionDetails.exception?.description)
    if (errors.length > 0) throw new Error(`${path.relative(inBench(), bundle)}: ${errors[0]}`)
    return reply.result.value
  }
  const call = (fn, ...args) => evaluate(`(${fn})(...${JSON.stringify(args)})`)

  async function liveHeap() {
    await devtools.send('HeapProfiler.collectGarbage')
    return (await devtools.send('Runtime.getHeapUsage')).usedSize
  }

  await call(loadFile, stylesheet)
  const emptyHeap = await liveHeap()
  await call(loadFile, path.relative(inBench(), bundle))

  return {
    // An ordinary collection: the one above also shrinks the young generation, which would slow the next step.
    collectGarbage: () => evaluate('gc()'),
    sequences: () => evaluate('scenario.sequences'),
    blocks: () => evaluate('scenario.blocks()'),
    html: () => call(readStage),
    /** What the framework, the app and its data add to an empty page. */
    heap: async () => (await liveHeap()) - emptyHeap,
    run: (step, mark) => call('scenario.run', step.id, mark),
    async profile(step) {
      await devtools.send('Profiler.enable')
      await devtools.send('Profiler.setSamplingInterval', { interval: 100 })
      await devtools.send('Profiler.start')
      await this.run(step)
      return (await devtools.send('Profiler.stop')).profile
    },
    close: () => page.close(),
  }
}

/** Opens a page for each of `{ [name]: options }`, and closes them after `use`. */
async function withPages(session, entrants, use) {
  const pages = {}
  try {
    for (const [name, options] of Object.entries(entrants)) pages[name] = await openPage(session, options)
    return await use(pages)
  } finally {
    for (const page of Object.values(pages)) await page.close()
  }
}

module.exports = { withPages }
