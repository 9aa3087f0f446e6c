// What a workload returns, and how it is judged.
//
//   row:    { title, unit, operations: [{ name, values: { [column]: number } }], ratios }
//   ratio:  { label, top, bottom, targets }, where `top` and `bottom` are columns
//   target: { on, atLeast } or { on, atMost }, where `on` is MEAN, EACH or the name of an operation
const { geometricMean } = require('./sampling')

const MEAN = 'geometric mean'
const EACH = 'worst operation'

const onAverage = (atLeast) => ({ on: MEAN, atLeast })
const NEVER_SLOWER = { on: EACH, atLeast: 1 }

/** Lower is better in every column, so a gain is the rival's figure divided by ours. */
function gainRow(title, unit, operations, { overVue2 = [], overVue3 = [] } = {}) {
  const ratios = [
    { label: 'Vue 3.5 over 2.7', top: 'vue2', bottom: 'vue3', targets: [] },
    { label: 'Oriel over 2.7', top: 'vue2', bottom: 'oriel', targets: overVue2 },
    { label: 'Oriel over 3.5', top: 'vue3', bottom: 'oriel', targets: overVue3 },
    { label: 'Oriel over before', top: 'before', bottom: 'oriel', targets: [] },
  ]
  return { title, unit, operations, ratios }
}

/** For operations with the columns `small` and `large`, where the latter has ten times the input. */
function growthRow(title, unit, operations, targets = [{ on: EACH, atMost: 12 }]) {
  return { title, unit, operations, ratios: [{ label: 'Growth', top: 'large', bottom: 'small', targets }] }
}

const hasColumn = (row, column) => row.operations.every(({ values }) => column in values)

/** The row's ratios whose columns were measured, each with its `figures` (one per operation) and their `mean`. */
function ratiosOf(row) {
  return row.ratios
    .filter(({ top, bottom }) => hasColumn(row, top) && hasColumn(row, bottom))
    .map((ratio) => {
      const figures = row.operations.map(({ values }) => values[ratio.top] / values[ratio.bottom])
      return { ...ratio, figures, mean: geometricMean(figures) }
    })
}

/** The figure that a target is about, and the `subject` that it belongs to. */
function figureFor(row, ratio, target) {
  const [first, ...others] = row.operations
  if (target.on === MEAN) return { subject: others.length > 0 ? MEAN : first.name, figure: ratio.mean }
  if (target.on !== EACH) {
    return { subject: target.on, figure: ratio.figures[row.operations.findIndex(({ name }) => name === target.on)] }
  }
  const figure = (target.atLeast ? Math.min : Math.max)(...ratio.figures)
  return { subject: `${EACH} (${row.operations[ratio.figures.indexOf(figure)].name})`, figure }
}

/** One verdict for each target whose figure was measured. */
function verdictsOf(row) {
  return ratiosOf(row)
    .flatMap((ratio) => ratio.targets.map((target) => ({ ratio, target, ...figureFor(row, ratio, target) })))
    .filter(({ figure }) => figure !== undefined)
    .map((verdict) => {
      const { figure, target } = verdict
      return { ...verdict, met: target.atLeast ? figure >= target.atLeast : figure <= target.atMost }
    })
}

module.exports = { MEAN, EACH, NEVER_SLOWER, onAverage, gainRow, growthRow, hasColumn, ratiosOf, figureFor, verdictsOf }
