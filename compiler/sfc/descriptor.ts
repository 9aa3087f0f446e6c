import type { Diagnostic } from '../diagnostic'

export interface Range {
  start: number
  end: number
}

/** One top-level element of a `.vue` file. */
export interface SfcBlock {
  /** `template`, `script`, `style`, or a custom block's tag as it was written. */
  type: string
  /** The source from `start` to `end`, untouched. */
  content: string
  start: number
  end: number
  /** Where the start tag opens. */
  tagStart: number
  /** Has no prototype. An attribute without a value is `true`. */
  attrs: Record<string, string | true>
  lang: string | undefined
  src: string | undefined
  scoped: boolean
  module: string | boolean
}

/** A `.vue` file, split into its SFC blocks. */
export interface Sfc {
  source: string
  template: SfcBlock | null
  script: SfcBlock | null
  scriptSetup: SfcBlock | null
  styles: SfcBlock[]
  customBlocks: SfcBlock[]
  diagnostics: Diagnostic[]
}

export const isBlank = (block: SfcBlock): boolean => block.src === undefined && !/\S/.test(block.content)

export const isHtml = (lang: string | undefined): boolean => lang === undefined || lang === 'html'

export const isTypeScript = (lang: string | undefined): boolean => /^(?:tsx?|typescript)$/.test(lang ?? '')

export const isJavaScript = (lang: string | undefined): boolean => /^(?:jsx?|javascript|babel|es6)$/.test(lang ?? 'js')

export const scriptLang = (sfc: Sfc): string | undefined => (sfc.scriptSetup ?? sfc.script)?.lang

/** A block's start tag, where diagnostics about the whole block point. */
export const tagRange = (block: SfcBlock): Range => ({ start: block.tagStart, end: block.start })
