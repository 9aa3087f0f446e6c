import { INTERPOLATION, TEXT, type ElementNode, type InterpolationNode, type TemplateNode } from './ast'
import { decodeStrictly, decodeText, normalizeLineEnds } from './character-references'
import { readFiltered } from './code'
import { quote } from './quote'
import type { Session } from './session'

export interface TextRules {
  /** Inside `<pre>` or `<textarea>`. */
  keepsWhitespace: boolean
  interpolates: boolean
}

const condense = (text: string): string => text.replace(/[ \t\n\f\r]{2,}|[\t\n\f\r]/g, ' ')

/** A no-break or ideographic space is text, except as part of a line's indentation. */
function isLayout(text: string): boolean {
  return !/\S/.test(text) && (text.includes('\n') || !/[^ \t\f\r]/.test(text))
}

const isSpace = (node: TemplateNode | undefined): boolean => node?.type === TEXT && node.text === ' ' && !node.isComment

export function joinTokens(tokens: InterpolationNode['tokens']): string {
  return tokens.map((token) => (typeof token === 'string' ? quote(token) : `_s(${token['@binding']})`)).join('+')
}

/** The position of the next whole interpolation's code. */
export function findInterpolation(text: string, from: number, [open, close]: [string, string]): [number, number] | null {
  const opening = text.indexOf(open, from)
  const end = opening < 0 ? -1 : text.indexOf(close, opening + open.length + 1)
  return end < 0 ? null : [opening + open.length, end]
}

function readContent(session: Session, raw: string, start: number, parentTag: string, rules: TextRules): TemplateNode {
  const { host, settings } = session
  const [open, close] = settings.delimiters
  const end = start + raw.length
  const condenses = settings.whitespace === 'condense' && !rules.keepsWhitespace
  let decodes = parentTag !== 'script' && parentTag !== 'style'
  // A template taken from the page has its `<%` written as `&lt;%`.
  if (decodes && raw.includes('&') && /[<>&]/.test(open + close)) {
    raw = decodeText(raw, host)
    decodes = false
  }
  const clean = (piece: string): string => {
    const text = decodes ? decodeText(normalizeLineEnds(piece), host) : normalizeLineEnds(piece)
    return condenses ? condense(text) : text
  }

  const tokens: InterpolationNode['tokens'] = []
  let from = 0
  for (let found; rules.interpolates && (found = findInterpolation(raw, from, settings.delimiters)); ) {
    const [codeStart, codeEnd] = found
    if (codeStart - open.length > from) tokens.push(clean(raw.slice(from, codeStart - open.length)))
    const written = raw.slice(codeStart, codeEnd)
    const code = readFiltered(session, decodes ? decodeStrictly(written, host) : written, start + codeStart)
    tokens.push({ '@binding': condenses ? condense(code) : code })
    from = codeEnd + close.length
  }
  if (__DEV__ && rules.interpolates && raw.includes(open, from)) {
    const at = start + raw.indexOf(open, from)
    const fix = `Close it with ${close}, or put v-pre on the element to show it as text.`
    session.warn({ start: at, end: at + open.length }, `This ${open} is not closed, so it is shown as text.`, fix)
  }
  if (!tokens.length) return { type: TEXT, text: clean(raw), isComment: undefined, start, end }
  if (from < raw.length) tokens.push(clean(raw.slice(from)))
  return { type: INTERPOLATION, expression: joinTokens(tokens), tokens, text: clean(raw), start, end }
}

export function addText(session: Session, parent: ElementNode, start: number, end: number, rules: TextRules): void {
  const { children } = parent
  const raw = session.source.slice(start, end)
  if (rules.keepsWhitespace || !isLayout(raw)) {
    if (raw) children.push(readContent(session, raw, start, parent.tag, rules))
    return
  }
  const { whitespace } = session.settings
  if (!children.length || whitespace === 'drop' || (whitespace === 'condense' && /[\n\r]/.test(raw))) return
  if (!isSpace(children[children.length - 1])) children.push({ type: TEXT, text: ' ', isComment: undefined, start, end })
}

export function trimTrailingSpace({ children }: ElementNode): void {
  while (children.length && isSpace(children[children.length - 1])) children.pop()
}
