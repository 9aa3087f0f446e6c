// Lays out the compiler's one-line output for reading: brackets whose contents do not fit get a line for each item.

const WIDTH = 52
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

function print(part, indent) {
  const line = inline(part)
  if (typeof part === 'string' || indent.length + line.length <= WIDTH) return line
  const { open, parts, close } = part
  // A call's arguments stay on its line, and leave the breaking to the lists and objects among them.
  if (open === '(' || open === '') return open + parts.map((inner) => print(inner, indent)).join('') + close
  const deeper = `${indent}  `
  const items = parts.map((inner) => (isSeparator(inner) ? `${inner}\n${deeper}` : print(inner, deeper)))
  return `${open}\n${deeper}${items.join('').trimEnd()}\n${indent}${close}`
}

export const layOut = (code) => print(nest(code), '')
