const STRING = /"(?:[^"\\]|\\.)*"/
const LITERAL = /\b(?:\d[\d.]*|true|false|null)\b/

/** One expression, in which each group is named after the colour of what it matches. */
function grammar(colours) {
  const groups = Object.entries(colours).map(([colour, { source }]) => `(?<${colour}>${source})`)
  return new RegExp(groups.join('|'), 'g')
}

// Just enough of each language to colour it.
const GRAMMARS = {
  html: grammar({
    blue: /<\/?[\w-]+|\/?>/,
    green: /"[^"]*"/,
    amber: /\{\{[^{}]*\}\}/,
    violet: / (?:v-|[:@#])[\w.:-]+/,
  }),
  json: grammar({ blue: /"\w+"(?=:)/, green: STRING, amber: LITERAL }),
  js: grammar({
    green: new RegExp(`${STRING.source}|'[^']*'`),
    blue: /\b_\w+/,
    violet: /\b(?:with|this|return|function|var|const|if|else)\b/,
    amber: LITERAL,
  }),
}

/** Splits code into `{ text, colour }` pieces that add up to it. */
export function highlight(code, language) {
  const pieces = []
  let end = 0
  for (const { 0: text, index, groups } of code.matchAll(GRAMMARS[language])) {
    const colour = Object.keys(groups).find((name) => groups[name])
    pieces.push({ text: code.slice(end, index), colour: 'ink' }, { text, colour })
    end = index + text.length
  }
  return [...pieces, { text: code.slice(end), colour: 'ink' }]
}
