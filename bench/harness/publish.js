// Writes results into docs/performance.md, between its markers, and draws its chart. bench/figures.json keeps what
// was published, so that one workload can be measured again without the others.
const fs = require('node:fs')
const os = require('node:os')
const { withBrowser } = require('./browser')
const { drawChart } = require('./chart')
const { inBench, inRoot } = require('./paths')
const { mapValues } = require('./sampling')
const { rowTable, toMarkdown, verdictTable } = require('./tables')

const FIGURES = inBench('figures.json')
const PAGE = inRoot('docs/performance.md')

async function describeMachine() {
  const chromium = await withBrowser(({ browser }) => browser.version())
  const hardware = `${os.cpus()[0].model.trim()}, ${os.availableParallelism()} cores`
  const memory = `${Math.round(os.totalmem() / 2 ** 30)} GiB`
  return `${hardware}, ${memory}, ${os.type()}, Node ${process.versions.node}, Chromium ${chromium}`
}

function fill(page, marker, contents) {
  const [open, close] = [`<!-- ${marker} -->`, `<!-- /${marker} -->`]
  if (!page.includes(open) || !page.includes(close)) throw new Error(`${PAGE} lacks ${open} or ${close}.`)
  return `${page.slice(0, page.indexOf(open))}${open}\n${contents}\n${page.slice(page.indexOf(close))}`
}

function summaryOf(results) {
  const machines = [...new Set(results.map(({ machine }) => machine))].join('; and on ')
  return [
    '![Gain over Vue 2.7.16, for Oriel and for Vue 3.5](performance.svg)',
    `Measured with \`npm run bench\` on ${machines}.`,
    toMarkdown(verdictTable(results), 3),
  ].join('\n\n')
}

const detailsOf = (results) =>
  results.flatMap(({ title, rows }) => [`### ${title}`, ...rows.map((row) => toMarkdown(rowTable(row)))]).join('\n\n')

const rounded = (_key, value) => (typeof value === 'number' ? Number(value.toPrecision(5)) : value)

/** `measured` holds results by the workload's name, and `order` lists every workload. */
async function publish(measured, order) {
  const machine = await describeMachine()
  const earlier = fs.existsSync(FIGURES) ? JSON.parse(fs.readFileSync(FIGURES, 'utf8')) : {}
  const figures = { ...earlier, ...mapValues(measured, (result) => ({ ...result, machine })) }
  const results = order.filter((name) => name in figures).map((name) => figures[name])
  const page = fs.readFileSync(PAGE, 'utf8')
  fs.writeFileSync(PAGE, fill(fill(page, 'summary', summaryOf(results)), 'details', detailsOf(results)))
  fs.writeFileSync(inRoot('docs/performance.svg'), drawChart(results))
  fs.writeFileSync(FIGURES, `${JSON.stringify(figures, rounded, 1)}\n`)
}

module.exports = { publish }
