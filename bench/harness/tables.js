// Rows and verdicts as tables of text, for the terminal and for docs/performance.md. A table's first line is its head.
const { CONTENDERS } = require('./contenders')
const { MEAN, hasColumn, ratiosOf, verdictsOf } = require('./rows')
const { mapValues } = require('./sampling')

const COLUMNS = {
  ...mapValues(CONTENDERS, ({ title }) => title),
  small: '1 ×',
  large: '10 ×',
  early: 'At the start',
  late: 'At the end',
}

/** Times are measured in milliseconds, and sizes in bytes. */
const UNITS = { ms: 1, kB: 1e3, MB: 1e6 }

const formatValue = (value) => (value >= 100 ? Math.round(value).toLocaleString('en') : value.toPrecision(3))
const formatRatio = (ratio) => ratio.toFixed(2)
const formatTarget = ({ atLeast, atMost }) => (atLeast ? `≥ ${atLeast}` : `≤ ${atMost}`)

function rowTable(row) {
  const columns = Object.keys(COLUMNS).filter((column) => hasColumn(row, column))
  const ratios = ratiosOf(row)
  const labels = [...columns.map((column) => COLUMNS[column]), ...ratios.map(({ label }) => label)]
  const head = [`${row.title} (${row.unit})`, ...labels]
  const lines = row.operations.map(({ name, values }, index) => [
    name,
    ...columns.map((column) => formatValue(values[column] / UNITS[row.unit])),
    ...ratios.map(({ figures }) => formatRatio(figures[index])),
  ])
  const means = [MEAN, ...columns.map(() => ''), ...ratios.map(({ mean }) => formatRatio(mean))]
  return [head, ...lines, ...(lines.length > 1 && ratios.length > 0 ? [means] : [])]
}

/** Every target of the given `{ title, rows }`. */
function verdictTable(results) {
  const lines = results.flatMap(({ title, rows }) =>
    rows.flatMap((row) =>
      verdictsOf(row).map(({ ratio, target, subject, figure, met }) => [
        title,
        `${row.title}, ${subject}`,
        ratio.label,
        formatRatio(figure),
        formatTarget(target),
        met ? 'yes' : 'NO',
      ]),
    ),
  )
  return [['Workload', 'Measure', 'Ratio', 'Figure', 'Target', 'Met'], ...lines]
}

/** The first `textColumns` are aligned left, the others right. */
function toText(table, textColumns = 1) {
  const widths = table[0].map((_, column) => Math.max(...table.map((line) => line[column].length)))
  const pad = (cell, column) => (column < textColumns ? cell.padEnd(widths[column]) : cell.padStart(widths[column]))
  return table.map((line) => `  ${line.map(pad).join('   ')}`.trimEnd()).join('\n')
}

function toMarkdown([head, ...lines], textColumns = 1) {
  const rule = head.map((_, column) => (column < textColumns ? '---' : '---:'))
  return [head, rule, ...lines].map((line) => `| ${line.join(' | ').replaceAll('<', '&lt;')} |`).join('\n')
}

module.exports = { formatRatio, rowTable, verdictTable, toText, toMarkdown }
