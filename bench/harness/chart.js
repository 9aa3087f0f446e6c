// Draws the gains over Vue 2.7 as an SVG bar chart.
const { EACH, figureFor, hasColumn, ratiosOf } = require('./rows')
const { formatRatio } = require('./tables')

const WIDTH = 860
const PLOT = { left: 330, top: 64, width: 470 }
const GROUP_HEIGHT = 44
const BAR_HEIGHT = 14
const COLOURS = { oriel: '#0f6b6b', vue3: '#b4bac2', ink: '#1f2328', faint: '#59636e', grid: '#e4e7eb' }

const capital = (text) => text[0].toUpperCase() + text.slice(1)
const escape = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;')
const text = (x, y, content, attributes = '') => `<text x="${x}" y="${y}" ${attributes}>${escape(content)}</text>`
const box = (x, y, width, height, fill) =>
  `<rect x="${x}" y="${y}" width="${width}" height="${height}" fill="${fill}"/>`

/** A group of bars for each target that compares Oriel with Vue 2.7. A share of its size is turned into a gain. */
function groupsOf(results) {
  return results.flatMap(({ title, rows }) =>
    rows.flatMap((row) => {
      const compares = (ratio, name) => [ratio.top, ratio.bottom].sort().join() === [name, 'vue2'].sort().join()
      const ratioFor = (name) => ratiosOf(row).find((ratio) => compares(ratio, name))
      const targets = ratioFor('oriel')?.targets.filter(({ on }) => on !== EACH) ?? []
      return targets.map((target) => {
        const bars = ['oriel', 'vue3'].filter((name) => hasColumn(row, name))
        const gainOf = (name) => figureFor(row, ratioFor(name), target).figure ** (target.atMost ? -1 : 1)
        const measure = row.operations.some(({ name }) => name === target.on) ? capital(target.on) : row.title
        return { title, measure, bars: bars.map((name) => ({ name, gain: gainOf(name) })) }
      })
    }),
  )
}

function drawGroup({ title, measure, bars }, index, lengthOf) {
  const top = PLOT.top + index * GROUP_HEIGHT
  const firstBar = top + (GROUP_HEIGHT - bars.length * BAR_HEIGHT) / 2
  return [
    text(20, top + 19, title, 'font-weight="600"'),
    text(20, top + 34, measure, `fill="${COLOURS.faint}"`),
    ...bars.flatMap(({ name, gain }, position) => {
      const y = firstBar + position * BAR_HEIGHT
      return [
        box(PLOT.left, y, lengthOf(gain), BAR_HEIGHT - 1, COLOURS[name]),
        text(PLOT.left + lengthOf(Math.max(gain, 1)) + 6, y + 11, formatRatio(gain), 'font-size="11"'),
      ]
    }),
  ]
}

function drawChart(results) {
  const groups = groupsOf(results)
  const longest = Math.ceil(Math.max(1, ...groups.flatMap(({ bars }) => bars.map(({ gain }) => gain))))
  const lengthOf = (gain) => Math.round((gain / longest) * PLOT.width)
  const plotHeight = groups.length * GROUP_HEIGHT
  const height = PLOT.top + plotHeight + 16
  const grid = Array.from({ length: longest }, (_, index) => index + 1).flatMap((gain) => [
    box(PLOT.left + lengthOf(gain), PLOT.top, 1, plotHeight, COLOURS.grid),
    text(PLOT.left + lengthOf(gain), PLOT.top - 6, `${gain}×`, `text-anchor="middle" fill="${COLOURS.faint}"`),
  ])
  const title = 'Gain over Vue 2.7.16 (longer is better)'
  const key = (x, width, label, fill) => [box(x, 18, width, 12, fill), text(x + width + 6, 28, label)]
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" viewBox="0 0 ${WIDTH} ${height}" role="img"`,
    `font-family="system-ui, sans-serif" font-size="12" fill="${COLOURS.ink}">`,
    `<title>${title}</title>`,
    box(0, 0, WIDTH, height, '#fff'),
    text(20, 29, title, 'font-size="15" font-weight="600"'),
    ...key(590, 12, 'Oriel', COLOURS.oriel),
    ...key(660, 12, 'Vue 3.5', COLOURS.vue3),
    ...key(750, 1, 'Vue 2.7', COLOURS.ink),
    ...grid,
    ...groups.flatMap((group, index) => drawGroup(group, index, lengthOf)),
    box(PLOT.left + lengthOf(1), PLOT.top, 1, plotHeight, COLOURS.ink),
    '</svg>\n',
  ].join('\n')
}

module.exports = { drawChart }
