const { generateCode } = require('./templates')

const SPLINTERS = [
  ...'<>/="\'`{}[]()|,;:.#@&\\ \n\r\t\0\u2028\u00a0\ud83d',
  ...['{{', '}}', '<!--', '-->', '<![', '</', '/>', '*/', '//', '&#', '&#0;', '${', '__proto__', 'constructor'],
  ...['<p>', '</p>', '</br>', '<template>', '</template>', '<script>', '</script>', '<style>', '<textarea>', '<slot>'],
  ...[' v-else', ' v-if', ' v-for', ' v-model', ' v-slot', ' v-pre', ' v-once', ' slot-scope="a"', ' is', ' :', ' in '],
]

/** The text with a few slips of the kinds that editing makes. */
function mutate(random, text) {
  const { pick, below } = random
  for (let edits = 1 + below(3); edits > 0; edits--) {
    const at = below(text.length + 1)
    const other = below(text.length + 1)
    const inserted = pick([
      () => pick(SPLINTERS),
      () => '',
      () => text.slice(other, other + below(30)),
      () => generateCode(random),
    ])()
    text = text.slice(0, at) + inserted + text.slice(at + pick([0, 0, 1, 1, 3, 20]))
  }
  return text
}

module.exports = { mutate }
