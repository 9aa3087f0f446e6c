// The check that contenders did the same work.
const { parseFragment } = require('parse5')
const { CONTENDERS } = require('./contenders')

/** Each loader derives scope ids in its own way. */
const withoutScopeIds = (html) => html.replace(/data-v-[0-9a-f]+/g, 'data-v')

const hasValue = (declaration) => /:./.test(declaration)

function describeAttribute({ name, value }) {
  const listing = (items) => (items.length > 0 ? `${name}="${items.sort().join(' ')}"` : '')
  if (name === 'class') return listing(value.split(' ').filter(Boolean))
  if (name === 'style') return listing(value.replaceAll(' ', '').split(';').filter(hasValue))
  if (name === 'disabled' || name === 'selected') return name
  return name.startsWith('data-v') || name === 'data-server-rendered' ? '' : `${name}="${value}"`
}

/** Vue 3 reflects a control's value into an attribute. The live values are compared anyway. */
const isControlState = (node, { name }) => node.tagName === 'input' && (name === 'value' || name === 'checked')

function describeNode(node) {
  if (node.nodeName === '#text') return node.value.replace(/\s/g, '')
  if (node.nodeName === '#comment') return ''
  const attributes = node.attrs.filter((attribute) => !isControlState(node, attribute)).map(describeAttribute)
  const children = node.childNodes.map(describeNode).join('')
  return `<${[node.tagName, ...attributes.filter(Boolean).sort()].join(' ')}>${children}</>`
}

/** Leaves out what Vue 3 does differently by design: white space, comments, scope ids and the order of attributes. */
const outline = (html) => parseFragment(html).childNodes.map(describeNode).join('')

/** Throws unless each of `{ [contender]: html }` agrees with the first: to the byte, if they share an API. */
function assertSameHtml(htmlByContender, moment) {
  const [[firstName, firstHtml], ...others] = Object.entries(htmlByContender)
  for (const [name, html] of others) {
    const normalise = CONTENDERS[name].api === CONTENDERS[firstName].api ? withoutScopeIds : outline
    const [expected, actual] = [firstHtml, html].map(normalise)
    if (expected === actual) continue
    let at = 0
    while (expected[at] === actual[at]) at++
    const excerpt = (text) => JSON.stringify(text.slice(Math.max(0, at - 100), at + 100))
    throw new Error(`The HTML differs ${moment}:\n  ${firstName}: ${excerpt(expected)}\n  ${name}: ${excerpt(actual)}`)
  }
}

module.exports = { assertSameHtml }
