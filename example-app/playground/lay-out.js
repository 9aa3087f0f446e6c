// Lays out the compiler's one-line output for reading: brackets whose contents do not fit get a line for each item.

const WIDTH = 50
const TOKEN = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|`(?:[^`\\]|\\.)*`|[()[\]{},;]|[^"'`()[\]{},;]+|./gs

/** Nests the tokens: a pair of brackets becomes `{ open, parts, close }`. */
function nest(code) {
  const groups = [{ open: '', parts: [], close: '' }]
  for (const token of code.match(TOKEN)) {
    if ('([{'.includes(token)) {
      const group = { open: token, parts: [], close: '' }
      groups.at(-1).parts.push(group)
      groups.push(group)
    } else if (')]}'.includes(token) && groups.length > 1) {
      groups.pop().close = token
    } else {
      groups.at(-1).parts.push(token)
    }
  }
  return groups[0]
}

const isSeparator = (part) => part === ',' || part === ';'

function inline(part) {
  if (typeof part === 'string') return isSeparator(part) ? `${part} ` : part
  return part.open + part.parts.map(inline).join('') + part.close
}

/** Something short is never worth breaking, even at the end of a long line. */
const fits = (text, line) => line.length < 16 || text.length - text.lastIndexOf('\n') + line.length <= WIDTH

/** Returns `text` with the part added to it. */
function append(text, part, indent) {
  const line = inline(part)
  if (typeof part === 'string' || fits(text, line)) return text + line
  const { open, parts, close } = part
  // A call's arguments stay on its line, and leave the breaking to the lists and objects among them.
  if (open === '(' || open === '') return parts.reduce((sum, inner) => append(sum, inner, indent), text + open) + close
  const deeper = `${indent}  `
  const addItem = (sum, inner) => (isSeparator(inner) ? `${sum}${inner}\n${deeper}` : append(sum, inner, deeper))
  return `${parts.reduce(addItem, `${text}${open}\n${deeper}`).trimEnd()}\n${indent}${close}`
}

export const layOut = (code) => append('', nest(code), '')
