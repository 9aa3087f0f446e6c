const { withBrowser } = require('./browser')
const { withPages } = require('./page')
const { assertSameHtml } = require('./same-html')
const { forEachName, mapValues } = require('./sampling')

/** Runs each of `{ [contender]: bundle }` in Chromium, and requires the same page from all. */
function assertSamePage(bundles, moment) {
  const entrants = mapValues(bundles, (bundle) => ({ bundle }))
  return withBrowser((session) =>
    withPages(session, entrants, async (pages) => {
      const html = await forEachName(Object.keys(pages), (name) => pages[name].html())
      if (!Object.values(html)[0].startsWith('<')) throw new Error(`The page is empty ${moment}`)
      assertSameHtml(html, moment)
    }),
  )
}

module.exports = { assertSamePage }
