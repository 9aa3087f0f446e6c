// The apps that run in Chromium, and their growth at ten times the rows and components.
const { withBrowser } = require('../harness/browser')
const { bundle } = require('../harness/bundle')
const { CONTENDERS } = require('../harness/contenders')
const { withPages } = require('../harness/page')
const { inBench } = require('../harness/paths')
const { EACH, MEAN, NEVER_SLOWER, gainRow, growthRow, onAverage } = require('../harness/rows')
const { forEachName } = require('../harness/sampling')
const scenario = require('../harness/scenario')

const TABLE = {
  title: 'Keyed table',
  folder: 'table',
  needsBlocks: true,
  script: { overVue2: [onAverage(3), NEVER_SLOWER], overVue3: [onAverage(1.5)] },
  withLayout: { overVue2: [onAverage(1.5)] },
  heap: { overVue2: [onAverage(2.5)] },
}

const APP = {
  title: 'App of 2,000 components',
  folder: 'tasks',
  needsBlocks: true,
  script: { overVue2: [onAverage(2), NEVER_SLOWER], overVue3: [onAverage(1.3)] },
  heap: { overVue2: [onAverage(2)] },
}

// Vue 3 runs neither of these two: its render functions have another API.
const RENDER_FUNCTIONS = {
  title: 'Hand-written render functions',
  folder: 'render-functions',
  alsoUses: [inBench('apps/table')],
  api: 'vue2',
  script: { overVue2: [onAverage(1), NEVER_SLOWER] },
}

const ELEMENT = {
  title: "Element UI's table",
  folder: 'element',
  stylesheet: 'node_modules/element-ui/lib/theme-chalk/table.css',
  api: 'vue2',
  script: { overVue2: [onAverage(1), NEVER_SLOWER] },
}

// One operation may be worse than the mean, since the larger app outgrows the young generation. Quadratic is 100.
const IN_PROPORTION = [
  { on: MEAN, atMost: 12 },
  { on: EACH, atMost: 15 },
]

/** What `withPages` needs to open the app as a contender built it. */
async function entrant({ folder, alsoUses, stylesheet }, name, { quick, profile }) {
  const minify = !quick && !profile
  return { bundle: await bundle(name, inBench('apps', folder, 'main.js'), { minify, alsoUses }), stylesheet }
}

const planOf = (settings) => ({
  ...settings,
  ...settings.effort({ warmUps: 2, rounds: 15 }, { warmUps: 1, rounds: 3 }),
})

async function compare(app, settings) {
  const names = settings.contenders.filter((name) => !app.api || CONTENDERS[name].api === app.api)
  const entrants = await forEachName(names, (name) => entrant(app, name, settings))
  const plan = planOf(settings)
  return withBrowser(async (session) => {
    const { steps, heaps, samples } = await withPages(session, entrants, async (pages) => {
      const steps = await scenario.chooseSteps(pages, plan)
      const heaps = await scenario.checkAndWeigh(pages, steps, app)
      return { steps, heaps, samples: await scenario.timeRounds(session, pages, steps, plan) }
    })
    for (const step of steps.filter(({ firstRun }) => firstRun && settings.wants(firstRun))) {
      samples.unshift(...(await scenario.timeFirstRuns(session, entrants, step, plan)))
    }
    const timeRow = (title, measure) => gainRow(title, 'ms', scenario.operationsOf(samples, measure), app[measure])
    return [
      timeRow('Script time', 'script'),
      app.withLayout && timeRow('Script and layout', 'withLayout'),
      gainRow('JS heap', 'MB', heaps, app.heap),
    ].filter(Boolean)
  })
}

async function profile(app, name, settings) {
  const entrants = { [name]: await entrant(app, name, settings) }
  const plan = planOf(settings)
  return withBrowser(async (session) => {
    const inFreshPage = (use) => withPages(session, entrants, (pages) => use(pages[name], pages))
    const steps = await inFreshPage((_, pages) => scenario.chooseSteps(pages, plan))
    const results = await inFreshPage((page) => scenario.profileRounds(page, steps, plan))
    for (const step of steps.filter(({ firstRun }) => firstRun && settings.wants(firstRun))) {
      const profiles = []
      while (profiles.length < plan.rounds) profiles.push(await inFreshPage((page) => page.profile(step)))
      results.unshift({ title: step.firstRun, profiles })
    }
    return results
  })
}

async function growthOf(app, title, settings) {
  const small = await entrant(app, settings.subject, settings)
  const effort = settings.effort({ warmUps: 1, rounds: 3 }, { warmUps: 1, rounds: 1 })
  const plan = { ...settings, ...effort, skipSlow: true }
  return withBrowser((session) =>
    withPages(session, { small, large: { ...small, scale: 10 } }, async (pages) => {
      const samples = await scenario.timeRounds(session, pages, await scenario.chooseSteps(pages, plan), plan)
      return growthRow(title, 'ms', scenario.operationsOf(samples, 'script'), IN_PROPORTION)
    }),
  )
}

const workloadOf = (app) => ({
  title: app.title,
  run: (settings) => compare(app, settings),
  profile: (name, settings) => profile(app, name, settings),
})

module.exports = {
  table: workloadOf(TABLE),
  app: workloadOf(APP),
  render: workloadOf(RENDER_FUNCTIONS),
  element: workloadOf(ELEMENT),
  growth: {
    title: 'Growth in the browser',
    run: async (settings) => [
      await growthOf(TABLE, 'Ten times the rows', settings),
      await growthOf(APP, 'Ten times the components', settings),
    ],
  },
}
