import { print, type Output } from './code-writer'
import { isJavaScript, isTypeScript, type Range, type Sfc, type SfcBlock } from './descriptor'

/** Vue 2 takes the common indentation off every block but these, whose template literals would show the change. */
export function keepsIndentation({ type, lang }: SfcBlock): boolean {
  return type === 'script' && (isJavaScript(lang) || isTypeScript(lang))
}

/** A block's content as the tools for its language get it. There is a map if there is a `filename`. */
export function blockText(sfc: Sfc, block: SfcBlock, filename?: string): Output {
  return print(keepsIndentation(block) ? block : withoutIndentation(block.content, block.start), sfc.source, filename)
}

/** The ranges that remain of a text at `offset` when the indentation that all its lines share is taken off. */
export function withoutIndentation(text: string, offset: number): Range[] {
  const lines = text.split('\n')
  const width = sharedIndentation(lines)
  if (width === 0) return [{ start: offset, end: offset + text.length }]
  let lineStart = offset
  return lines.map((line, index) => {
    const start = lineStart + Math.min(width, line.length)
    lineStart += line.length + (index < lines.length - 1 ? 1 : 0)
    return { start, end: lineStart }
  })
}

/** Only the character that indents the first line counts, since a tab has no width in spaces. */
function sharedIndentation(lines: string[]): number {
  let character: string | undefined
  let width = Infinity
  for (const line of lines) {
    if (!/\S/.test(line)) continue
    character ??= line[0]
    if (character !== ' ' && character !== '\t') return 0
    let count = 0
    while (count < width && line[count] === character) count++
    width = count
  }
  return character ? width : Infinity
}
