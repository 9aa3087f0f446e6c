// `v-bind()` in CSS. The script learns the expressions from the source, and the style replaces them after its
// preprocessor has run, so both derive a variable's name from the expression alone.
import { createHash } from 'node:crypto'
import type { Range, Sfc } from '../descriptor'

/** The range is that of the whole `v-bind(…)`. */
export interface CssBinding extends Range {
  expression: string
}

export interface VariableNaming {
  /** The component's scope id, without `data-v-`. */
  id: string
  isProduction?: boolean
}

const PREPROCESSED = /^(?:s[ac]ss|less|styl(?:us)?)$/

/** Each distinct expression that a component's styles bind, located in the file. */
export function findCssBindings(sfc: Sfc): CssBinding[] {
  const bindings = new Map<string, CssBinding>()
  for (const { content, start: offset, lang, src } of sfc.styles) {
    if (src !== undefined) continue
    for (const { expression, start, end } of scan(content, PREPROCESSED.test(lang ?? ''))) {
      if (!bindings.has(expression)) bindings.set(expression, { expression, start: start + offset, end: end + offset })
    }
  }
  return [...bindings.values()]
}

export function replaceCssBindings(value: string, naming: VariableNaming): string {
  let replaced = ''
  let at = 0
  for (const { expression, start, end } of scan(value, false)) {
    replaced += `${value.slice(at, start)}var(--${variableName(expression, naming)})`
    at = end
  }
  return replaced + value.slice(at)
}

/** The custom property that carries an expression's value, without its leading `--`. */
export function variableName(expression: string, { id, isProduction }: VariableNaming): string {
  // A preprocessor may change the spacing of an expression that is not quoted.
  const essence = /['"`]/.test(expression) ? expression : expression.replace(/\s/g, '')
  if (!isProduction && /^\w+$/.test(essence)) return `${id}-${essence}`
  const hash = createHash('sha256').update(`${id} ${essence}`).digest('hex').slice(0, 8)
  return isProduction ? hash : `${id}-${essence.replace(/\W/g, '_')}-${hash}`
}

function scan(css: string, isPreprocessed: boolean): CssBinding[] {
  const bindings: CssBinding[] = []
  if (!css.includes('v-bind')) return bindings
  const landmark = /\/[*/]|["']|\\.|url\((?!\s?["'])|(?<![\w-])v-bind\s?\(/g
  const after = (text: string, from: number): number => {
    const at = css.indexOf(text, from)
    return at < 0 ? css.length : at + text.length
  }

  for (let match; (match = landmark.exec(css));) {
    const { 0: found, index: start } = match
    const from = landmark.lastIndex
    if (found === '/*') landmark.lastIndex = after('*/', from)
    else if (found === '//' && isPreprocessed) landmark.lastIndex = after('\n', from)
    else if (found === 'url(') landmark.lastIndex = after(')', from)
    else if (found === '"' || found === "'") {
      const end = (landmark.lastIndex = stringEnd(css, start))
      // Preprocessors can take the quotes off: ~"v-bind(a)", #{'v-bind(a)'}, unquote('v-bind(a)').
      if (!isPreprocessed || !/(?:~|#\{|unquote\(|\be\()\s?$/.test(css.slice(Math.max(0, start - 9), start))) continue
      for (const inner of scan(css.slice(from, end - 1), false)) {
        bindings.push({ expression: inner.expression, start: from + inner.start, end: from + inner.end })
      }
    } else if (found.startsWith('v-bind')) {
      const end = closingParenthesis(css, from)
      if (end === undefined) break
      bindings.push({ expression: unquote(css.slice(from, end).trim()), start, end: end + 1 })
      landmark.lastIndex = end + 1
    }
  }
  return bindings
}

/** As in CSS, a string that is not closed ends with its line. */
function stringEnd(css: string, start: number): number {
  let at = start + 1
  while (at < css.length && css[at] !== css[start] && css[at] !== '\n') at += css[at] === '\\' ? 2 : 1
  return at + 1
}

function closingParenthesis(css: string, from: number): number | undefined {
  let depth = 1
  for (let at = from; at < css.length; at++) {
    const character = css[at]
    if (character === '"' || character === "'") at = stringEnd(css, at) - 1
    else if (character === '(') depth++
    else if (character === ')' && --depth === 0) return at
  }
  return undefined
}

function unquote(text: string): string {
  const isString = /^["']/.test(text) && stringEnd(text, 0) === text.length
  return isString
    ? text
        .slice(1, -1)
        .replace(/\\(["'\n])/g, '$1')
        .trim()
    : text
}
