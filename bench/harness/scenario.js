// Takes pages through an app's steps: one round to check them and weigh their heaps, some to warm up, then timed ones.
const { CONTENDERS } = require('./contenders')
const { withPages } = require('./page')
const { assertSameHtml } = require('./same-html')
const { forEachName, inTurn, mapValues, median } = require('./sampling')
const { withStopwatch } = require('./stopwatch')

/** The steps to run: those that were asked for (`timed`), and those that set and clear the stage for them. */
async function chooseSteps(pages, { wants, skipSlow }) {
  const isTimed = (step) => Boolean(step.name) && wants(step.name) && !(step.slow && skipSlow)
  const sequences = await Object.values(pages)[0].sequences()
  return sequences.flatMap((sequence) => {
    const steps = sequence.map((step) => ({ ...step, timed: isTimed(step) }))
    if (!steps.some((step) => step.timed || (step.firstRun && wants(step.firstRun)))) return []
    return steps.filter((step, index) => step.timed || index === 0 || index === steps.length - 1)
  })
}

/** Returns how many blocks the page holds, none of them opened. */
async function countClosedBlocks(page, moment) {
  const { total, opened } = await page.blocks()
  if (opened.length === 0) return total
  throw new Error(`${opened.length} of ${total} blocks are open ${moment}: <${[...new Set(opened)].join('>, <')}>`)
}

/** Runs each step once, requiring the same change of DOM from all and closed blocks from Oriel. Returns the heaps. */
async function checkAndWeigh(pages, steps, { needsBlocks }) {
  const names = Object.keys(pages)
  const heaps = []
  let previousHtml
  for (const step of steps) {
    const moment = `after "${step.name ?? 'tidying up'}"`
    for (const name of names) await pages[name].run(step)
    if (step.heap) heaps.push({ name: step.heap, values: await forEachName(names, (name) => pages[name].heap()) })
    const html = await forEachName(names, (name) => pages[name].html())
    assertSameHtml(html, moment)
    if (html[names[0]] === previousHtml) throw new Error(`The page is unchanged ${moment}`)
    previousHtml = html[names[0]]
    for (const name of names.filter((name) => CONTENDERS[name].hasBlocks)) {
      const total = await countClosedBlocks(pages[name], moment)
      if (needsBlocks && step.heap && total === 0) throw new Error(`${name} has no blocks ${moment}`)
    }
  }
  return heaps
}

function timeRounds({ browser }, pages, steps, { warmUps, rounds, cpu }) {
  return withStopwatch(browser, { cpu }, async (time) => {
    for (let round = 0; round < warmUps + rounds; round++) {
      for (const step of steps) {
        for (const name of inTurn(Object.keys(pages), round)) {
          if (round >= warmUps && step.timed) await time(pages[name], step, { operation: step.name, name })
          else await pages[name].run(step)
        }
      }
    }
  })
}

/** Times a step on fresh pages, where no code has run or been compiled yet. */
async function timeFirstRuns(session, entrants, step, { rounds, cpu }) {
  const samples = []
  for (let round = 0; round < rounds; round++) {
    const ofRound = await withPages(session, entrants, (pages) =>
      withStopwatch(session.browser, { cpu }, async (time) => {
        for (const name of inTurn(Object.keys(pages), round)) {
          await time(pages[name], step, { operation: step.firstRun, name })
        }
      }),
    )
    samples.push(...ofRound)
  }
  return samples
}

/** The medians of one measure (`script` or `withLayout`), as the operations of a row. */
function operationsOf(samples, measure) {
  const byOperation = new Map()
  for (const sample of samples) {
    if (!byOperation.has(sample.operation)) byOperation.set(sample.operation, {})
    const byName = byOperation.get(sample.operation)
    ;(byName[sample.name] ??= []).push(sample[measure])
  }
  return [...byOperation].map(([name, byName]) => ({ name, values: mapValues(byName, median) }))
}

/** Returns `{ title, profiles }` for each timed step of one page. */
async function profileRounds(page, steps, { warmUps, rounds }) {
  const profiles = new Map(steps.filter((step) => step.timed).map((step) => [step, []]))
  for (let round = 0; round < warmUps + rounds; round++) {
    for (const step of steps) {
      await page.collectGarbage()
      if (round >= warmUps && step.timed) profiles.get(step).push(await page.profile(step))
      else await page.run(step)
    }
  }
  return [...profiles].map(([step, ofStep]) => ({ title: step.name, profiles: ofStep }))
}

module.exports = { chooseSteps, checkAndWeigh, timeRounds, timeFirstRuns, operationsOf, profileRounds }
